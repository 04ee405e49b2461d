// The strip of verdicts by angle, and the slider under it, which spans the same angles.
import { Feed, isProblem, type Span, type VerdictName } from "./api";
import { blank, byId, colour, complain, onClick, watch } from "./dom";
import { type Navigable, navigate } from "./gestures";
import type { State } from "./state";

export interface AtlasEvents {
  moved(range: State["atlas"]): void;
  chose(angle: string): void;
}

/** A thousandth of this is still far above what a double resolves near 180. */
const narrowest = 1e-8;
/** Half the slider's thumb, so that the strip lines up with it. */
const inset = 8;
const fills: Record<VerdictName, string> = { intersects: "second", simple: "first", undecided: "rule" };

export class Atlas implements Navigable {
  private readonly canvas = byId<HTMLCanvasElement>("strip");
  private readonly slider = byId<HTMLInputElement>("slider");
  private spans: Span[] = [];
  private degrees = Number.NaN;
  private readonly feed = new Feed<{ spans: Span[] }>(
    "atlas",
    () => this.canvas.setAttribute("data-state", "waiting"),
    (answer) => {
      complain("atlas", isProblem(answer) ? answer.error : "");
      if (!isProblem(answer)) this.spans = answer.spans;
      this.canvas.setAttribute("data-state", "settled");
      this.draw();
    },
  );

  constructor(
    private readonly state: State,
    private readonly events: AtlasEvents,
  ) {
    navigate(this.canvas, this);
    watch(this.canvas, () => this.draw());
    this.slider.addEventListener("input", () => this.choose(this.slider.valueAsNumber));
    onClick("atlas-all", () => this.reset());
    onClick("atlas-in", () => this.centre(this.width / 4));
    onClick("atlas-out", () => this.centre(this.width * 4));
  }

  refresh(): void {
    const [from, to] = this.state.atlas.map((end) => end.toFixed(this.places)) as [string, string];
    const step = (10 ** -this.places).toFixed(this.places);
    const lowest = Number(from) > 0 ? from : step;
    if (this.slider.min !== lowest || this.slider.max !== to) {
      Object.assign(this.slider, { min: lowest, max: to, step, value: this.degrees });
    }
    this.feed.follow({ range: `${lowest}..${to}` }, 80);
    this.draw();
  }

  /** Points at an angle. With reveal, it pans there if need be. */
  point(degrees: number, reveal: boolean): void {
    this.degrees = degrees;
    const [from, to] = this.state.atlas;
    if (reveal && (degrees < from || degrees > to)) this.centre(this.width);
    this.slider.value = String(degrees);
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
    this.events.chose(within.toFixed(this.places).replace(/\.?0+$/, ""));
  }

  private centre(wanted: number): void {
    const width = Math.max(Math.min(wanted, 180), narrowest);
    this.show((this.degrees || this.angleAt(0)) - width / 2, width);
  }

  private show(wanted: number, width: number): void {
    const from = Math.max(Math.min(wanted, 180 - width), 0);
    const round = (end: number) => Number(end.toFixed(Math.ceil(5 - Math.log10(width))));
    this.events.moved([round(from), round(from + width)]);
  }

  private draw(): void {
    const context = blank(this.canvas);
    const [from, to] = this.state.atlas;
    const x = (degrees: number) => inset + (Math.max(Math.min(degrees, to), from) - from) / this.perPixel;
    const [levelsTop, bandTop, bandBottom] = [3, 44, 60];
    const spans = this.spans.filter((span) => span.to >= from && span.from <= to);
    const highest = Math.max(...spans.map((span) => span.level ?? 0));
    const bar = (span: Span, top: number, bottom: number) =>
      context.rect(x(span.from), top, Math.max(x(span.to) - x(span.from), 0.6), bottom - top);

    context.fillStyle = colour("bars");
    for (const span of spans) {
      if (span.level)
        bar(span, bandTop - 2 - ((bandTop - 2 - levelsTop) * span.level) / highest, bandTop - 2);
    }
    context.fill();
    for (const verdict of ["undecided", "intersects", "simple"] as const) {
      context.beginPath();
      context.fillStyle = colour(fills[verdict]);
      for (const span of spans) if (span.verdict === verdict) bar(span, bandTop, bandBottom);
      context.fill();
    }

    context.font = "11.5px system-ui, sans-serif";
    if (highest > 0) {
      context.fillStyle = colour("ink");
      context.fillText(`level ${highest}`, inset + 3, levelsTop + 12);
      context.fillStyle = colour("rule");
      context.fillRect(inset, levelsTop - 1, x(to) - inset, 1);
    }
    this.drawTicks(context, x, bandBottom);
    if (this.degrees >= from && this.degrees <= to) {
      context.fillStyle = colour("ink");
      context.fillRect(x(this.degrees) - 1, 0, 2, bandBottom + 3);
    }
  }

  private drawTicks(context: CanvasRenderingContext2D, x: (degrees: number) => number, top: number): void {
    const [from, to] = this.state.atlas;
    const least = (44 + 7 * this.places) * this.perPixel;
    if (!(least > 0)) return;
    const power = 10 ** Math.floor(Math.log10(least));
    const step = power * ([1, 2, 5].find((digit) => digit * power >= least) ?? 10);
    context.fillStyle = colour("faint");
    for (let k = Math.ceil(from / step); k * step <= to; k++) {
      const text = `${(k * step).toFixed(Math.max(Math.ceil(-Math.log10(step) - 1e-9), 0))}°`;
      const { width } = context.measureText(text);
      const left = Math.max(Math.min(x(k * step) - width / 2, this.canvas.clientWidth - width), 0);
      context.fillRect(x(k * step) - 0.5, top, 1, 4);
      context.fillText(text, left, top + 16);
    }
  }
}
