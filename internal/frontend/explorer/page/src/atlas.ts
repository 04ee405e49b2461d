// The chart of verdicts by angle, and the slider under it, which spans the same angles.
import type { Bar, Span } from "./answers";
import { asker, type Query } from "./api";
import { drawChart, inset } from "./chart";
import { asSentence, blank, byId, complain, make, onClick, watch } from "./dom";
import { Feed } from "./feed";
import { type Navigable, navigate } from "./gestures";
import { explain, isProblem } from "./problem";
import type { State } from "./state";
import type { Store } from "./store";
import { type Range, Survey } from "./survey";

/** The least width of the atlas, in degrees. A double still resolves a thousandth of it near 180. */
const narrowest = 1e-8;

export class Atlas implements Navigable {
  private readonly canvas = byId<HTMLCanvasElement>("chart");
  private readonly slider = byId<HTMLInputElement>("slider");
  private readonly state: State;
  private survey = new Survey("", () => this.draw());
  private bars: Bar[] = [];
  private degrees = Number.NaN;
  /** Whether to pan to the next angle, if it lies outside. */
  private reveal = false;
  private readonly spansFeed = new Feed<{ range: Range; folds: string }, object>({
    element: this.canvas,
    ask: ({ range }, signal) => this.survey.complete(range, signal),
    show: (answer, { range, folds }) => {
      complain("atlas", isProblem(answer) ? explain(answer) : "");
      // The first levels take longer to prove than the verdicts, so they come second.
      this.barsFeed.follow(isProblem(answer) ? null : { range: range.join(".."), folds });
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
    const { folds } = this.state;
    if (this.survey.folds !== folds) {
      this.survey = new Survey(folds, () => this.draw());
      this.bars = [];
    }
    if (this.spansFeed.follow({ range: [Number(lowest), Number(to)], folds })) {
      this.survey.reopen();
      this.barsFeed.follow(null);
    }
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
  private around(wanted: number): Range {
    const width = Math.max(Math.min(wanted, 180), narrowest);
    return fitted((Number.isNaN(this.degrees) ? this.angleAt(0) : this.degrees) - width / 2, width);
  }

  private show(from: number, width: number): void {
    this.store.act({ atlas: fitted(from, width) }, "atlas");
  }

  private draw(): void {
    const [from, to] = this.state.atlas;
    const bars = this.bars.filter((bar) => bar.to >= from && bar.from <= to);
    drawChart(blank(this.canvas), { range: [from, to], spans: this.survey.spans, bars, places: this.places });
    byId("bars-levels").textContent = spellLevels(bars);
    const reasons = reasonsWithin([from, to], this.survey.spans).map((reason) =>
      make("li", "", asSentence(reason)),
    );
    byId("undecided-reasons").replaceChildren(...reasons);
    this.placePointer();
  }

  private placePointer(): void {
    const share = (this.degrees - this.state.atlas[0]) / this.width;
    byId("pointer").hidden = !(share >= 0 && share <= 1);
    byId("pointer").style.left = `calc(${inset}px + ${share} * (100% - ${2 * inset}px))`;
  }
}

function reasonsWithin([from, to]: Range, spans: Span[]): string[] {
  const shown = spans.filter((span) => span.to > from && span.from < to);
  return [...new Set(shown.flatMap((span) => span.reason ?? []))];
}

function spellLevels(bars: Bar[]): string {
  if (bars.length === 0) return "";
  const levels = bars.map((bar) => bar.level);
  const [lowest, highest] = [Math.min(...levels), Math.max(...levels)];
  return lowest === highest ? `: level ${lowest}` : `: levels ${lowest}–${highest}`;
}

/** Moves a range within 0° to 180°, and rounds its ends. */
function fitted(wantedFrom: number, width: number): Range {
  const from = Math.max(Math.min(wantedFrom, 180 - width), 0);
  const round = (end: number) => Number(end.toFixed(Math.ceil(5 - Math.log10(width))));
  return [round(from), round(from + width)];
}
