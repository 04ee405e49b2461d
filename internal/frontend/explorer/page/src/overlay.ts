// What is drawn over the curve: the chosen pair, the chain of vectors, and a mark on each contact.
import type { Kind, Place } from "./answers";
import { colour } from "./dom";
import type { Arc } from "./labels";
import type { Painting } from "./painter";

/** Moves a place of a painting to where it now is on the canvas. */
export type Mover = (place: Place) => Place;

type Context = CanvasRenderingContext2D;

export function drawOverlay(context: Context, painting: Painting, move: Mover, rounded: boolean): void {
  context.lineJoin = context.lineCap = "round";
  drawPair(context, painting, move);
  drawMarks(context, painting, move, rounded);
  for (const { place } of painting.chain ?? []) {
    if (place) drawArrow(context, move(place));
  }
  const dots = new Path2D();
  for (const { place } of painting.vertices ?? []) addRing(dots, move([...place, ...place]), 1);
  stroke(context, dots, colour("ink"), 3);
  for (const { leader, arc } of painting.labels) {
    if (leader) stroke(context, line(move(leader)), colour("ink"), 1);
    if (arc) drawArc(context, arc, move);
  }
}

function drawArc(context: Context, { corner, radius, headings }: Arc, move: Mover): void {
  const [x, y] = move([...corner, ...corner]);
  const path = new Path2D();
  // The canvas has y downward, which turns the headings round.
  path.arc(x, y, radius, -Math.max(...headings), -Math.min(...headings));
  stroke(context, path, colour("ink"), 1.3);
}

/** Draws the two edges bold, each in the colour of its half, and the shortest way between them. */
function drawPair(context: Context, { pair, level }: Painting, move: Mover): void {
  for (const [n, place] of pair?.places.entries() ?? []) {
    const inSecondHalf = BigInt(pair?.edges[n] ?? 0) >> BigInt(level - 1) > 0n;
    if (place) stroke(context, line(move(place)), colour(inSecondHalf ? "second" : "first"), 5.5 - n);
  }
  if (!pair?.gap) return;
  context.setLineDash([0, 5]);
  stroke(context, line(move(pair.gap)), colour("gap"), 3.5);
  context.setLineDash([]);
}

function drawMarks(context: Context, { marks, edge }: Painting, move: Mover, rounded: boolean): void {
  // Marks shrink as they get many, so that the curve stays visible.
  const side = Math.min(context.canvas.clientWidth, context.canvas.clientHeight);
  const usual = Math.max(Math.min(side / (10 * Math.sqrt(marks.length)), 9), 2.2);
  for (const kind of ["overlap", "touch", "cross"] as const) {
    // A dot leaves the gap between two rounded corners in sight.
    const dot = rounded && kind === "touch";
    const radius = dot ? Math.min(edge / 30, 1.2) : usual;
    const path = new Path2D();
    for (const mark of marks) {
      if (mark.kind === kind) outline(path, kind, move(mark.place), radius);
    }
    if (!dot) stroke(context, path, colour("paper"), 1 + radius / 3);
    stroke(context, path, colour(kind), dot ? 1.5 * radius : 0.5 + radius / 5);
  }
}

function drawArrow(context: Context, place: Place): void {
  const [x0, y0, x, y] = place;
  const heading = Math.atan2(y - y0, x - x0);
  const head = Math.min(Math.hypot(x - x0, y - y0) / 2.5, 12);
  const path = line(place);
  for (const barb of [heading - 0.4, heading + 0.4]) {
    path.addPath(line([x, y, x - head * Math.cos(barb), y - head * Math.sin(barb)]));
  }
  stroke(context, path, colour("paper"), 4.5);
  stroke(context, path, colour("ink"), 2);
}

function line([x0, y0, x1, y1]: Place): Path2D {
  const path = new Path2D();
  path.moveTo(x0, y0);
  path.lineTo(x1, y1);
  return path;
}

function addRing(path: Path2D, [x, y]: Place, radius: number): void {
  path.moveTo(x + radius, y);
  path.arc(x, y, radius, 0, 2 * Math.PI);
}

function stroke(context: Context, path: Path2D, style: string, width: number): void {
  context.strokeStyle = style;
  context.lineWidth = width;
  context.stroke(path);
}

/** A ring for a crossing, a diamond for a touch, a box for an overlap. */
function outline(path: Path2D, kind: Kind, [x, y, x1, y1]: Place, r: number): void {
  if (kind === "cross") {
    addRing(path, [x, y, x, y], r);
    return;
  }
  const heading = kind === "touch" ? Math.PI / 4 : Math.atan2(y1 - y, x1 - x);
  const [dx, dy] = [0.8 * r * Math.cos(heading), 0.8 * r * Math.sin(heading)];
  path.moveTo(x - dx - dy, y - dy + dx);
  path.lineTo(x1 + dx - dy, y1 + dy + dx);
  path.lineTo(x1 + dx + dy, y1 + dy - dx);
  path.lineTo(x - dx + dy, y - dy - dx);
  path.closePath();
}
