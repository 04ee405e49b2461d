// The panel "Why an angle is simple": the discs that keep the two halves apart, depth by depth.
import type { Discs } from "./answers";
import { byId, make, onClick } from "./dom";
import { connectPanel } from "./panel";
import type { Store } from "./store";

/** The curve is drawn at least so many folds finer than its discs, so that it has a shape in each. */
const finer = 7;

function pairs(count: number): string {
  return count === 1 ? "1 pair" : `${count.toLocaleString("en")} pairs`;
}

function outcome({ depths, all_part }: Discs): string {
  const last = `depth ${depths.length}`;
  if (all_part) return `All pairs part by ${last}, so the halves share only the middle crease.`;
  const cause =
    depths.at(-1)?.open === 0
      ? `These pairs part by ${last}, but those of a level that starts with another letter are not seen to`
      : `Some pairs still overlap at ${last}, the last that is drawn`;
  return `${cause}. So the discs do not show this angle to be simple.`;
}

export class DiscPanel {
  private readonly panel = byId<HTMLDetailsElement>("discs");
  private readonly slider = byId<HTMLInputElement>("depth");
  private readonly count = make("p", "");
  private depths: Discs["depths"] = [];
  /** Whether to move the view to the discs when they come. */
  private look = false;

  constructor(private readonly store: Store) {
    connectPanel<Discs>(store, {
      id: "discs",
      route: "discs",
      query: ({ angle, folds, level }) => ({ angle, folds, level: this.phase(level) }),
      describe: (discs) => this.receive(discs),
      failed: () => this.receive({ depths: [], all_part: false }),
    });
    this.panel.addEventListener("toggle", () => {
      if (this.panel.open === (store.state.depth !== "")) return;
      this.look = this.panel.open;
      store.act(this.panel.open ? { depth: "1", pair: "", level: this.levelFor(1) } : { depth: "" });
    });
    store.listen((change) => {
      if (!("depth" in change)) return;
      this.panel.open = store.state.depth !== "";
      this.tell();
    });
    this.slider.addEventListener("input", () => this.choose(this.slider.valueAsNumber));
    onClick("depth-down", () => this.choose(this.depth - 1));
    onClick("depth-up", () => this.choose(this.depth + 1));
  }

  private get depth(): number {
    return Math.min(Number(this.store.state.depth) || 1, this.depths.length);
  }

  /** Levels that differ by the length of the fold word have the same discs. */
  private get period(): number {
    return this.store.state.folds.trim().length || 1;
  }

  private phase(level: string): string {
    return /^\d+$/.test(level) ? String(Number(level) % this.period) : level;
  }

  private levelFor(depth: number): string {
    const { level } = this.store.state;
    const lacking = depth + finer - Number(level);
    return lacking > 0 ? String(Number(level) + Math.ceil(lacking / this.period) * this.period) : level;
  }

  private choose(depth: number): void {
    const view = this.depths[depth - 1]?.view;
    if (view) this.store.act({ depth: String(depth), level: this.levelFor(depth), view }, "depth");
  }

  private receive(discs: Discs): Node[] {
    const { depths } = discs;
    this.depths = depths;
    this.slider.max = String(Math.max(depths.length, 1));
    this.slider.disabled = depths.length === 0;
    const view = depths[this.depth - 1]?.view;
    if (this.look && view) this.store.update({ view });
    this.look = false;
    this.tell();
    return [this.count, make("p", "", outcome(discs))];
  }

  private tell(): void {
    const { apart = 0, open = 0 } = this.depths[this.depth - 1] ?? {};
    this.slider.value = String(this.depth);
    let text = `${pairs(apart)} apart, ${pairs(open)} overlapping.`;
    if (this.depth === 1) text = "one disc for each half. They overlap, so halve both pieces.";
    else if (open === 0) text = `${pairs(apart)} apart, and none is left.`;
    this.count.replaceChildren(make("b", "", `Depth ${this.depth}: `), text);
  }
}
