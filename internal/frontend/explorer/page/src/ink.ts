// Paints the discs, the level before and the curve.
import type { Disc, Line, Picture, Point } from "./answers";

export interface Brush {
  /** Of the picture, in its own pixels. */
  width: number;
  height: number;
  /** CSS pixels in one of the picture's: more than 1 in a draft. */
  coarseness: number;
  /** Device pixels in a CSS pixel. */
  ratio: number;
  rounded: boolean;
  /** Whether to mark the angle at a crease. */
  crease: boolean;
  halves: [first: string, second: string];
  faint: string;
  /** How much the buttons cover of the top left corner. */
  buttons: Point;
}

type Context = OffscreenCanvasRenderingContext2D;

export function pointsOf({ steps }: Line): Point[] {
  const points: Point[] = [];
  for (let i = 0, x = 0, y = 0; i < steps.length; i += 2) {
    x += (steps[i] ?? 0) / 8;
    y += (steps[i + 1] ?? 0) / 8;
    points.push([x, y]);
  }
  return points;
}

export function paint(picture: Picture, edges: number, brush: Brush): ImageBitmap {
  const { width, height, coarseness } = brush;
  const edge = picture.edge * coarseness;
  // A line of one pixel is many times quicker to draw than a wider one.
  const hairline = edges > 20_000 || (edges > 2_000 && edge < 3);
  const ratio = hairline && edge < 3 ? 1 : brush.ratio;
  const density = ratio * coarseness;
  const canvas = new OffscreenCanvas(Math.ceil(width * density), Math.ceil(height * density));
  const context = canvas.getContext("2d") as Context;
  context.setTransform(density, 0, 0, -density, canvas.width / 2, canvas.height / 2);
  context.lineJoin = context.lineCap = "round";

  paintDiscs(context, picture.discs ?? [], brush);
  paintDashed(context, picture.previous ?? [], brush);

  const thickness = hairline ? 1 / ratio : Math.max(Math.min(0.36 * Math.sqrt(edge), 2.6), 1);
  context.lineWidth = thickness / coarseness;
  context.globalAlpha = picture.discs ? 0.5 : 1;
  const cut = brush.rounded && edge > 3 ? 0.35 * picture.edge : 0;
  for (const [n, line] of picture.lines.entries()) {
    context.strokeStyle = brush.halves[line.along > 0.5 ? 1 : 0];
    context.beginPath();
    if (cut > 0) traceRounded(context, line, cut, picture.lines[n + 1]);
    else for (const [x, y] of pointsOf(line)) context.lineTo(x, y);
    context.stroke();
    if (hairline) context.stroke(); // one coat comes out pale
  }
  return canvas.transferToImageBitmap();
}

/** Returns the point at a distance from a corner on the way to another, but not past that. */
function towards([x, y]: Point, [toX, toY]: Point, distance: number): Point {
  const share = Math.min(distance / Math.hypot(toX - x, toY - y), 1);
  return [x + (toX - x) * share, y + (toY - y) * share];
}

/** Traces a line with its corners cut. It takes the corner that it shares with the next line. */
function traceRounded(context: Context, line: Line, cut: number, after?: Line): void {
  const points = pointsOf(line).concat(after?.continues ? pointsOf(after).slice(1, 2) : []);
  for (const [n, corner] of points.entries()) {
    const [previous, next] = [points[n - 1], points[n + 1]];
    if (previous && next) {
      context.lineTo(...towards(corner, previous, cut));
      context.quadraticCurveTo(...corner, ...towards(corner, next, cut));
    } else if (next) {
      context.moveTo(...(line.continues ? towards(corner, next, cut) : corner));
    } else if (!after?.continues) {
      context.lineTo(...corner);
    }
  }
}

function paintDashed(context: Context, lines: Line[], { faint, coarseness }: Brush): void {
  context.lineWidth = 1 / coarseness;
  context.strokeStyle = faint;
  context.setLineDash([5, 5]);
  context.beginPath();
  for (const points of lines.map(pointsOf)) {
    context.moveTo(...(points[0] ?? [0, 0]));
    for (const point of points) context.lineTo(...point);
  }
  context.stroke();
  context.setLineDash([]);
}

/** Open discs are filled, cleared ones are rings that pale with age, and those at the junction are dashed. */
function paintDiscs(context: Context, discs: Disc[], { halves, coarseness }: Brush): void {
  const opacity = { cleared: 0.55, parted: 1, open: 1, junction: 0.9 };
  for (const { place, radius, half, state } of discs) {
    context.fillStyle = context.strokeStyle = halves[half];
    context.beginPath();
    context.arc(...place, radius, 0, 2 * Math.PI);
    if (state === "open") {
      context.globalAlpha = 0.14;
      context.fill();
    }
    context.globalAlpha = opacity[state];
    context.lineWidth = (state === "parted" || state === "open" ? 1.6 : 1) / coarseness;
    context.setLineDash(state === "junction" && radius < 2000 ? [5, 5] : []);
    context.stroke();
  }
  context.globalAlpha = 1;
  context.setLineDash([]);
}
