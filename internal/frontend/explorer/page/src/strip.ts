// Draws the atlas: bars of first levels, a band of verdicts, and the angles under it.
import type { Bar, Span } from "./answers";
import { colour } from "./dom";

export interface Strip {
  range: [from: number, to: number];
  spans: Span[];
  bars: Bar[];
  /** Decimal places of the slider. */
  places: number;
}

type Context = CanvasRenderingContext2D;
type Scale = (degrees: number) => number;

/** Half the slider's thumb, so that the strip lines up with it. */
export const inset = 8;

export function drawStrip(context: Context, strip: Strip): void {
  const { clientWidth, clientHeight } = context.canvas;
  const [from, to] = strip.range;
  const x: Scale = (degrees) =>
    inset + ((Math.max(Math.min(degrees, to), from) - from) / (to - from)) * (clientWidth - 2 * inset);
  const inRange = (part: Span | Bar) => part.to >= from && part.from <= to;
  const [bandTop, bandBottom] = [clientHeight - 31, clientHeight - 18];
  context.font = "11.5px system-ui, sans-serif";

  drawBars(context, strip.bars.filter(inRange), x, bandTop - 2);
  for (const verdict of ["undecided", "intersects", "simple"] as const) {
    context.beginPath();
    context.fillStyle = colour(verdict);
    for (const span of strip.spans.filter(inRange)) {
      const width = Math.max(x(span.to) - x(span.from), 0.6);
      if (span.verdict === verdict) context.rect(x(span.from), bandTop, width, bandBottom - bandTop);
    }
    context.fill();
  }
  drawTicks(context, strip, x, bandBottom);
}

/** A bar is paler where a lower level is not ruled out. */
function drawBars(context: Context, bars: Bar[], x: Scale, bottom: number): void {
  const top = 2;
  const highest = Math.max(...bars.map((bar) => bar.level));
  context.canvas.ariaDescription = bars.length > 0 ? `The first levels here are at most ${highest}.` : null;
  if (bars.length === 0) return;
  context.fillStyle = colour("bars");
  for (const proved of [false, true]) {
    context.globalAlpha = proved ? 1 : 0.4;
    context.beginPath();
    for (const bar of bars.filter((bar) => bar.proved === proved)) {
      const height = ((bottom - top) * bar.level) / highest;
      context.rect(x(bar.from), bottom - height, x(bar.to) - x(bar.from), height);
    }
    context.fill();
  }
  context.fillStyle = colour("rule");
  context.fillRect(inset, top - 1, context.canvas.clientWidth - 2 * inset, 1);
  context.fillStyle = colour("ink");
  context.fillText(`level ${highest}`, inset + 3, top + 12);
}

function drawTicks(context: Context, { range, places }: Strip, x: Scale, top: number): void {
  const [from, to] = range;
  const { clientWidth } = context.canvas;
  const least = ((44 + 7 * places) * (to - from)) / (clientWidth - 2 * inset);
  if (!(least > 0)) return;
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((digit) => digit * power >= least) ?? 10);
  context.fillStyle = colour("faint");
  for (let k = Math.ceil(from / step); k * step <= to; k++) {
    const text = `${(k * step).toFixed(Math.max(Math.ceil(-Math.log10(step) - 1e-9), 0))}°`;
    const { width } = context.measureText(text);
    const left = Math.max(Math.min(x(k * step) - width / 2, clientWidth - width), 0);
    context.fillRect(x(k * step) - 0.5, top, 1, 4);
    context.fillText(text, left, top + 16);
  }
}
