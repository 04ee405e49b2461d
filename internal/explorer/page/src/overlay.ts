// What is drawn over the curve: the chosen pair, and a mark on each contact.
import type { Kind, Place } from "./api";
import { colour } from "./dom";
import type { Painting } from "./painter";

/** Moves a place of a painting to where it now is on the canvas. */
export type Mover = (place: Place) => Place;

export function drawOverlay(context: CanvasRenderingContext2D, painting: Painting, move: Mover): void {
  context.lineJoin = context.lineCap = "round";
  const places = painting.pair?.places.map((place) => place && move(place)) ?? [];
  const visible = places.some((place) => place && length(place) > 24);
  for (const [n, place] of places.entries()) {
    if (!place) continue;
    const path = new Path2D(`M${place[0]} ${place[1]}L${place[2]} ${place[3]}`);
    stroke(context, path, colour(n ? "second" : "first"), 5.5 - n);
  }

  // Marks shrink as they get many, so that the curve stays visible.
  const side = Math.min(context.canvas.clientWidth, context.canvas.clientHeight);
  const radius = Math.max(Math.min(side / (10 * Math.sqrt(painting.marks.length)), 9), 2.2);
  for (const kind of ["overlap", "touch", "cross"] as const) {
    const path = new Path2D();
    for (const mark of painting.marks) {
      if (mark.kind === kind) outline(path, kind, move(mark.place), radius);
    }
    stroke(context, path, colour("paper"), 1 + radius / 3);
    stroke(context, path, colour(kind), 0.5 + radius / 5);
  }

  // Long indices would hide the curve.
  const names = painting.pair?.edges.every((edge) => edge.length < 8) ? painting.pair.edges : ["i", "j"];
  for (const [n, place] of places.entries()) {
    if (visible && place) label(context, names[n] ?? "", place, places[1 - n] ?? place, n === 0);
  }
}

function length([x0, y0, x1, y1]: Place): number {
  return Math.hypot(x1 - x0, y1 - y0);
}

function stroke(context: CanvasRenderingContext2D, path: Path2D, style: string, width: number): void {
  context.strokeStyle = style;
  context.lineWidth = width;
  context.stroke(path);
}

/** A ring for a crossing, a diamond for a touch, a box for an overlap. */
function outline(path: Path2D, kind: Kind, [x, y, x1, y1]: Place, r: number): void {
  if (kind === "cross") {
    path.moveTo(x + r, y);
    path.arc(x, y, r, 0, 2 * Math.PI);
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

/** Names an edge beyond the end that is farther from the other edge. */
function label(
  context: CanvasRenderingContext2D,
  text: string,
  place: Place,
  other: Place,
  first: boolean,
): void {
  const [x0, y0, x1, y1] = place;
  const [ox, oy] = [(other[0] + other[2]) / 2, (other[1] + other[3]) / 2];
  const lead = Math.hypot(x1 - ox, y1 - oy) - Math.hypot(x0 - ox, y0 - oy);
  // Edges that lie on each other take opposite ends.
  const rightward = x1 - x0 + (y1 - y0) / 7 > 0;
  const forward = Math.abs(lead) > 1 ? lead > 0 : rightward === first;
  const [x, y, sign] = forward ? [x1, y1, 1] : [x0, y0, -1];
  const [dx, dy] = [(sign * (x1 - x0)) / (length(place) || 1), (sign * (y1 - y0)) / (length(place) || 1)];
  context.font = "600 13px system-ui, sans-serif";
  context.textAlign = "center";
  context.textBaseline = "middle";
  const half = context.measureText(text).width / 2 + 5;
  const [cx, cy] = [x + dx * (half + 4), y + dy * 15];
  context.strokeStyle = colour("paper");
  context.lineWidth = 5;
  context.strokeText(text, cx, cy);
  context.fillStyle = colour("ink");
  context.fillText(text, cx, cy);
}
