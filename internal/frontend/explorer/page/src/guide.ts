// The guided start. Its steps are in index.html: each has an address, and a few sentences.
import type { Verdict } from "./answers";
import { asker } from "./api";
import type { Camera } from "./camera";
import { byId, make, onClick } from "./dom";
import { isProblem } from "./problem";
import { readState } from "./state";
import type { Store } from "./store";

const steps = [...byId("steps").children] as HTMLElement[];

/** The address of the first step, on which the page opens. */
export const start = steps[0]?.dataset.address ?? "";

export class Guide {
  private readonly buttons = steps.map((step, n) => {
    const button = make("button", "", step.dataset.name ?? "");
    button.type = "button";
    button.addEventListener("click", () => this.take(n));
    return button;
  });
  private current = -1;
  private lookUp = new AbortController();

  constructor(
    private readonly store: Store,
    private readonly camera: Camera,
  ) {
    byId("presets").replaceChildren(...this.buttons);
    onClick("next", () => this.take((this.current + 1) % steps.length));
    store.listen((change, cause) => {
      if (cause !== "page") this.lookUp.abort();
      if ("angle" in change || "folds" in change) this.follow();
    });
  }

  /** A step's sentences stand only beside its own curve. The first step's hold for any. */
  private follow(): void {
    const { angle, folds } = this.store.state;
    const found = steps.findIndex((step) => {
      const own = readState(step.dataset.address ?? "");
      return own.angle === angle && own.folds === folds.toUpperCase();
    });
    const current = Math.max(found, 0);
    if (current === this.current) return;
    this.current = current;
    for (const [n, step] of steps.entries()) step.classList.toggle("current", n === current);
    for (const [n, button] of this.buttons.entries()) button.ariaCurrent = String(n === current);
    const row = byId("presets");
    row.scrollLeft = (this.buttons[current]?.offsetLeft ?? 0) - row.clientWidth / 3;
  }

  private async take(n: number): Promise<void> {
    const { address = "", then } = steps[n]?.dataset ?? {};
    this.store.go(address);
    if (then === "first contact") await this.chooseFirstContact();
    else if (then === "fly") this.camera.fly();
  }

  private async chooseFirstContact(): Promise<void> {
    const { angle, folds } = this.store.state;
    this.lookUp = new AbortController();
    const { signal } = this.lookUp;
    const answer = await asker<Verdict>("verdict")({ angle, folds }, signal).catch(() => undefined);
    if (signal.aborted || !answer || isProblem(answer) || !answer.witness) return;
    this.store.update({ level: String(answer.witness.level), pair: answer.witness.edges.join(",") });
    this.camera.fly();
  }
}
