// The tour. Its steps are in index.html: each has an address and a few sentences.
import type { Clearance, Gap } from "./answers";
import { asker } from "./api";
import type { Camera } from "./camera";
import { byId, makeButton, onClick } from "./dom";
import { isProblem } from "./problem";
import type { State } from "./state";
import type { Store } from "./store";
import { readView } from "./view";

const steps = [...byId("steps").children] as HTMLElement[];

/** The address of the first step, on which the page opens. */
export const start = steps[0]?.dataset.address ?? "";

export class Tour {
  private readonly buttons = steps.map((step, n) =>
    makeButton("", () => this.take(n), step.dataset.name ?? ""),
  );
  private lookUp = new AbortController();

  constructor(
    private readonly store: Store,
    private readonly camera: Camera,
  ) {
    byId("step-names").replaceChildren(...this.buttons);
    onClick("next", () => this.take((this.current + 1) % steps.length));
    byId("steps").addEventListener("click", ({ target }) => {
      const { angle, opens } = (target as HTMLElement).dataset;
      if (angle) this.goTo(angle);
      if (opens) openPanel(opens);
    });
    store.listen((change, cause) => {
      if (cause !== "page") this.lookUp.abort();
      if ("step" in change) this.showStep();
    });
  }

  /** The index of the step that the address names, or else of the first. */
  private get current(): number {
    const named = steps.findIndex((step) => step.dataset.step === this.store.state.step);
    return Math.max(named, 0);
  }

  private showStep(): void {
    const { current } = this;
    for (const [n, step] of steps.entries()) step.classList.toggle("current", n === current);
    for (const [n, button] of this.buttons.entries()) button.ariaCurrent = String(n === current);
    const row = byId("step-names");
    row.scrollLeft = (this.buttons[current]?.offsetLeft ?? 0) - row.clientWidth / 3;
  }

  private take(n: number): void {
    const { step, address, flies, goal = "" } = steps[n]?.dataset ?? {};
    this.store.go(`${address}&step=${step}`);
    if (flies === "pair") this.camera.fly(readView(goal));
    if (flies === "closest") this.flyToClosest();
  }

  private goTo(angle: string): void {
    this.store.act({ angle, folds: "" });
    this.flyToClosest();
  }

  private async flyToClosest(): Promise<void> {
    this.lookUp = new AbortController();
    const { signal } = this.lookUp;
    byId("stage").ariaBusy = "true";
    const pair = await closestPair(this.store.state, signal);
    if (signal === this.lookUp.signal) byId("stage").ariaBusy = "false";
    if (signal.aborted || !pair) return;
    this.store.update({ level: String(pair.level), pair: pair.edges.join(",") });
    this.camera.fly();
  }
}

/** Returns the first contact or, if there is none, the narrowest place. */
async function closestPair({ angle, folds }: State, signal: AbortSignal): Promise<Gap | undefined> {
  const answer = await asker<Clearance>("clearance")({ angle, folds }, signal);
  return isProblem(answer) || answer.clearance === null ? undefined : answer;
}

function openPanel(id: string): void {
  const panel = byId<HTMLDetailsElement>(id);
  panel.open = true;
  panel.scrollIntoView({ block: "start" });
}
