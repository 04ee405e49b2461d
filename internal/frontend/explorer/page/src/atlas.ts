// The strip of verdicts by angle, and the slider under it, which spans the same angles.
import type { Bar, Span } from "./answers";
import { asker, type Query } from "./api";
import { blank, byId, complain, onClick, watch } from "./dom";
import { Feed } from "./feed";
import { type Navigable, navigate } from "./gestures";
import { explain, isProblem } from "./problem";
import type { State } from "./state";
import type { Store } from "./store";
import { drawStrip, inset } from "./strip";

/** A thousandth of this is still far above what a double resolves near 180. */
const narrowest = 1e-8;

export class Atlas implements Navigable {
  private readonly canvas = byId<HTMLCanvasElement>("strip");
  private readonly slider = byId<HTMLInputElement>("slider");
  private readonly state: State;
  private spans: Span[] = [];
  private bars: Bar[] = [];
  private degrees = Number.NaN;
  /** Whether to pan to the next angle, if it lies outside. */
  private reveal = false;
  private readonly spansFeed = new Feed<Query, { spans: Span[] }>({
    element: this.canvas,
    ask: asker("atlas"),
    show: (answer, query) => {
      complain("atlas", isProblem(answer) ? explain(answer) : "");
      this.spans = isProblem(answer) ? [] : answer.spans;
      // The first levels take longer to prove than the verdicts, so they come second.
      this.barsFeed.follow(isProblem(answer) ? null : query);
      this.draw();
    },
  });
  private readonly barsFeed = new Feed<Query, { bars: Bar[] }>({
    element: byId("bars-key"),
    ask: asker("levels"),
    show: (answer) => {
      this.bars = isProblem(answer) ? [] : answer.bars;
      this.draw();
    },
  });
  private folds = "";

  constructor(private readonly store: Store) {
    this.state = store.state;
    navigate(this.canvas, this);
    watch(this.canvas, () => this.draw());
    store.listen((change, cause) => {
      if (cause === "arrival") this.reveal = !store.atlasGiven;
      else if (cause === "user" && "angle" in change) this.reveal = true;
      if ("atlas" in change || "folds" in change) this.refresh();
    });
    this.slider.addEventListener("input", () => this.choose(this.slider.valueAsNumber));
    onClick("atlas-all", () => this.reset());
    onClick("atlas-in", () => this.store.act({ atlas: this.around(this.width / 4) }, "atlas"));
    onClick("atlas-out", () => this.store.act({ atlas: this.around(this.width * 4) }, "atlas"));
  }

  /** Points at the present angle, or with NaN at none. */
  point(degrees: number): void {
    this.degrees = degrees;
    const [from, to] = this.state.atlas;
    if (this.reveal && (degrees < from || degrees > to))
      this.store.update({ atlas: this.around(this.width) });
    this.reveal = false;
    if (!Number.isNaN(degrees)) this.slider.value = String(degrees);
    this.placePointer();
  }

  private refresh(): void {
    const [from, to] = this.state.atlas.map((end) => end.toFixed(this.places)) as [string, string];
    const step = (10 ** -this.places).toFixed(this.places);
    const lowest = Number(from) > 0 ? from : step;
    if (this.slider.min !== lowest || this.slider.max !== to) {
      Object.assign(this.slider, { min: lowest, max: to, step, value: this.degrees });
    }
    // What is known of other angles stays true, but not what is known of another folding.
    if (this.folds !== this.state.folds) [this.folds, this.spans, this.bars] = [this.state.folds, [], []];
    this.spansFeed.follow({ range: `${lowest}..${to}`, folds: this.folds });
    if (!this.spansFeed.settled) this.barsFeed.follow(null);
    this.draw();
  }

  pan(dx: number): void {
    this.show(this.state.atlas[0] - dx * this.perPixel, this.width);
  }

  zoom(doublings: number, x: number): void {
    const width = Math.max(Math.min(this.width / 2 ** doublings, 180), narrowest);
    const fixed = this.angleAt(x);
    this.show(fixed - ((fixed - this.state.atlas[0]) * width) / this.width, width);
  }

  tap(x: number): void {
    this.choose(this.angleAt(x));
  }

  reset(): void {
    this.show(0, 180);
  }

  private get width(): number {
    return Math.max(this.state.atlas[1] - this.state.atlas[0], narrowest);
  }

  private get perPixel(): number {
    return this.width / (this.canvas.clientWidth - 2 * inset);
  }

  /** Decimal places that give the slider 500 to 5,000 steps. */
  private get places(): number {
    return Math.ceil(-Math.log10(this.width / 500));
  }

  private angleAt(x: number): number {
    return this.state.atlas[0] + this.width / 2 + x * this.perPixel;
  }

  private choose(degrees: number): void {
    const within = Math.max(Math.min(degrees, 180), 10 ** -this.places);
    this.store.act({ angle: within.toFixed(this.places).replace(/\.?0+$/, "") }, "slider");
    this.reveal = false;
    this.point(within);
  }

  /** Returns a range of the wanted width about the angle. */
  private around(wanted: number): State["atlas"] {
    const width = Math.max(Math.min(wanted, 180), narrowest);
    return range((Number.isNaN(this.degrees) ? this.angleAt(0) : this.degrees) - width / 2, width);
  }

  private show(from: number, width: number): void {
    this.store.act({ atlas: range(from, width) }, "atlas");
  }

  private draw(): void {
    const { spans, bars, places } = this;
    drawStrip(blank(this.canvas), { range: this.state.atlas, spans, bars, places });
    this.placePointer();
  }

  private placePointer(): void {
    const share = (this.degrees - this.state.atlas[0]) / this.width;
    byId("pointer").hidden = !(share >= 0 && share <= 1);
    byId("pointer").style.left = `calc(${inset}px + ${share} * (100% - ${2 * inset}px))`;
  }
}

/** Moves a range within 0° to 180°, and rounds its ends. */
function range(wantedFrom: number, width: number): State["atlas"] {
  const from = Math.max(Math.min(wantedFrom, 180 - width), 0);
  const round = (end: number) => Number(end.toFixed(Math.ceil(5 - Math.log10(width))));
  return [round(from), round(from + width)];
}
