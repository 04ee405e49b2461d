// Draws the atlas: bars of first levels, a band of verdicts, and the angles under it.
import type { Bar, Span } from "./answers";
import { colour } from "./dom";

export interface Chart {
  range: [from: number, to: number];
  spans: Span[];
  bars: Bar[];
  /** Decimal places of the slider. */
  places: number;
}

type Context = CanvasRenderingContext2D;
type Scale = (degrees: number) => number;

/** Half the slider's thumb, so that the chart lines up with it. */
export const inset = 8;

export function drawChart(context: Context, chart: Chart): void {
  const { clientWidth, clientHeight } = context.canvas;
  const [from, to] = chart.range;
  const x: Scale = (degrees) =>
    inset + ((Math.max(Math.min(degrees, to), from) - from) / (to - from)) * (clientWidth - 2 * inset);
  const spans = chart.spans.filter((span) => span.to >= from && span.from <= to);
  const [bandTop, bandBottom] = [clientHeight - 31, clientHeight - 18];
  context.font = "11.5px system-ui, sans-serif";

  drawBars(context, chart.bars, x, bandTop - 2);
  drawHatching(context, x(from), x(to), bandTop, bandBottom);
  for (const verdict of ["undecided", "intersects", "simple"] as const) {
    context.beginPath();
    context.fillStyle = colour(verdict);
    for (const span of spans) {
      const width = Math.max(x(span.to) - x(span.from), 0.6);
      if (span.verdict === verdict) context.rect(x(span.from), bandTop, width, bandBottom - bandTop);
    }
    context.fill();
  }
  drawTicks(context, chart, x, bandBottom);
}

/** The spans are painted over this, so it shows where the work goes on. */
function drawHatching(context: Context, left: number, right: number, top: number, bottom: number): void {
  const height = bottom - top;
  context.save();
  context.beginPath();
  context.rect(left, top, right - left, height);
  context.clip();
  context.beginPath();
  for (let x = left - height; x < right; x += 6) {
    context.moveTo(x, bottom);
    context.lineTo(x + height, top);
  }
  context.strokeStyle = colour("faint");
  context.stroke();
  context.restore();
}

/** A bar is paler where a lower level is not ruled out. */
function drawBars(context: Context, bars: Bar[], x: Scale, bottom: number): void {
  const top = 2;
  const highest = Math.max(...bars.map((bar) => bar.level));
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
}

function drawTicks(context: Context, { range, places }: Chart, x: Scale, top: number): void {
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
    // A label that the end of the chart pushes far aside would run into the next.
    if (Math.abs(left + width / 2 - x(k * step)) < 16) context.fillText(text, left, top + 16);
  }
}
