// Finds each label a place where it covers no edge and no other label.
import type { Picture, Place, Point } from "./answers";
import { type Brush, pointsOf } from "./ink";

export interface Label {
  text: string;
  kind: "edge" | "vertex" | "link";
  centre: Point;
  /** A line from what it names to its border, if the two lie apart. */
  leader?: Place;
}

interface Box {
  x: number;
  y: number;
  halfWidth: number;
  halfHeight: number;
}

/** style.css sets the labels in this font, or a lighter one. */
const font = "600 12px system-ui, sans-serif";
const ruler = new OffscreenCanvas(1, 1).getContext("2d") as OffscreenCanvasRenderingContext2D;
/** The free pixels on each side of a label. */
const margin = 3;

function crosses([x0, y0, x1, y1]: Place, { x, y, halfWidth, halfHeight }: Box): boolean {
  const [dx, dy] = [(x1 - x0) / 2, (y1 - y0) / 2];
  const [awayX, awayY] = [x0 + dx - x, y0 + dy - y];
  return (
    Math.abs(awayX) <= halfWidth + Math.abs(dx) &&
    Math.abs(awayY) <= halfHeight + Math.abs(dy) &&
    Math.abs(awayX * dy - awayY * dx) <= halfWidth * Math.abs(dy) + halfHeight * Math.abs(dx)
  );
}

function overlap(a: Box, b: Box): boolean {
  const inX = Math.abs(a.x - b.x) < a.halfWidth + b.halfWidth;
  return inX && Math.abs(a.y - b.y) < a.halfHeight + b.halfHeight;
}

/** The room that is left on a picture. */
class Sheet {
  readonly labels: Label[] = [];
  readonly taken: Box[] = [];

  constructor(
    private readonly segments: Place[],
    private readonly brush: Brush,
  ) {
    const [halfWidth, halfHeight] = brush.buttons;
    this.taken.push({ x: -brush.width / 2, y: brush.height / 2, halfWidth, halfHeight });
    // The caption lies in the opposite corner.
    this.taken.push({ x: brush.width / 2, y: -brush.height / 2, halfWidth: 240, halfHeight: 24 });
  }

  /** Adds a label at the first gap from an anchor where it fits, and reports whether there was one. */
  place(text: string, kind: Label["kind"], anchors: Point[], gaps: number[]): boolean {
    const directions = 16;
    ruler.font = font;
    const [halfWidth, halfHeight] = [ruler.measureText(text).width / 2 + margin, 6 + margin];
    for (const gap of gaps) {
      for (const [x, y] of anchors) {
        const nearby = this.within({
          x,
          y,
          halfWidth: gap + 2 * halfWidth,
          halfHeight: gap + 2 * halfHeight,
        });
        for (let n = 0; n < directions; n++) {
          const heading = (2 * Math.PI * n) / directions;
          const [dx, dy] = [Math.sin(heading), Math.cos(heading)];
          const border = Math.min(halfWidth / Math.abs(dx), halfHeight / Math.abs(dy));
          const box = { x: x + dx * (gap + border), y: y + dy * (gap + border), halfWidth, halfHeight };
          if (!this.isFree(box, nearby)) continue;
          const leader: Place | undefined = gap > 6 ? [x, y, x + dx * gap, y + dy * gap] : undefined;
          this.taken.push(box);
          this.labels.push({ text, kind, centre: [box.x, box.y], leader });
          return true;
        }
      }
    }
    return false;
  }

  private within(box: Box): Place[] {
    return this.segments.filter((segment) => crosses(segment, box));
  }

  private isFree(box: Box, nearby: Place[]): boolean {
    return (
      Math.abs(box.x) + box.halfWidth < this.brush.width / 2 &&
      Math.abs(box.y) + box.halfHeight < this.brush.height / 2 &&
      !nearby.some((segment) => crosses(segment, box)) &&
      !this.taken.some((other) => overlap(other, box))
    );
  }
}

function along([x0, y0, x1, y1]: Place, shares: number[]): Point[] {
  return shares.map((t) => [x0 + t * (x1 - x0), y0 + t * (y1 - y0)]);
}

function isLong(place: Place | null): place is Place {
  return place !== null && Math.hypot(place[2] - place[0], place[3] - place[1]) > 24;
}

function segmentsOf(picture: Picture): Place[] {
  return picture.lines.map(pointsOf).flatMap((points) => {
    return points.slice(1).map((to, n): Place => [...(points[n] ?? to), ...to]);
  });
}

/** Labels the pair, the chain and the vertices. A label that has no room is left out. */
export function placeLabels(picture: Picture, edges: number, brush: Brush): Label[] {
  const { pair, chain = [], vertices = [], marks } = picture;
  const wanted = pair?.places.some(isLong) || chain.length > 0 || vertices.length > 0;
  if (!wanted || brush.coarseness > 1) return [];
  const arrows = chain.flatMap(({ place }) => (place ? [place] : []));
  // Edges so many are an area, which a label may well cover.
  const sheet = new Sheet(edges > 20_000 ? arrows : segmentsOf(picture).concat(arrows), brush);
  for (const { place } of vertices.length > 0 ? [] : marks) {
    sheet.taken.push({ x: place[0], y: place[1], halfWidth: 9, halfHeight: 9 });
  }

  for (const [n, place] of pair?.places.entries() ?? []) {
    if (!isLong(place)) continue;
    const letter = n === 0 ? "i" : "j";
    const number = pair?.edges[n] ?? "";
    // A long index would hide the curve, and may have no room where its letter has.
    const names = number.length < 8 ? [`${letter} = ${number}`, letter] : [letter];
    const anchors = along(place, [0.25, 0.75, 0.5, 0.1, 0.9]);
    names.some((name) => sheet.place(name, "edge", anchors, [12, 20, 32]));
  }
  for (const { level, place } of chain) {
    if (isLong(place)) sheet.place(`level ${level}`, "link", along(place, [0.5, 0.35, 0.65]), [2, 10, 20]);
  }
  for (const { number, place } of vertices) {
    sheet.place(number.length > 7 ? `…${number.slice(-4)}` : number, "vertex", [place], [2, 6, 12]);
  }
  return sheet.labels;
}
