// Finds each label a place where it covers no edge and no other label.
import type { Picture, Place, Point } from "./answers";
import { type Brush, pointsOf } from "./ink";

export interface Label {
  text: string;
  kind: "edge" | "vertex" | "link" | "angle";
  centre: Point;
  /** A line from what it names to its border, if the two lie apart. */
  leader?: Place;
  arc?: Arc;
}

/** The mark of an angle between two headings. */
export interface Arc {
  corner: Point;
  radius: number;
  headings: [number, number];
}

interface Box {
  x: number;
  y: number;
  halfWidth: number;
  halfHeight: number;
}

/** Where a label may go: so far from a point, in one of some directions. */
interface Spot {
  origin: Point;
  gap: number;
  headings: number[];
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

  /** Adds a label at the first spot where it fits, if there is one. */
  place(text: string, kind: Label["kind"], spots: Spot[]): Label | undefined {
    ruler.font = font;
    const [halfWidth, halfHeight] = [ruler.measureText(text).width / 2 + margin, 6 + margin];
    for (const { origin, gap, headings } of spots) {
      const [x, y] = origin;
      const nearby = this.within({ x, y, halfWidth: gap + 2 * halfWidth, halfHeight: gap + 2 * halfHeight });
      for (const heading of headings) {
        const [dx, dy] = [Math.cos(heading), Math.sin(heading)];
        const reach = gap + Math.min(halfWidth / Math.abs(dx), halfHeight / Math.abs(dy));
        const box = { x: x + dx * reach, y: y + dy * reach, halfWidth, halfHeight };
        const leader: Place | undefined = gap > 6 ? [x, y, x + dx * gap, y + dy * gap] : undefined;
        if (!this.isFree(box, nearby)) continue;
        if (leader && this.taken.some((other) => crosses(leader, other))) continue;
        if (leader) this.segments.push(leader);
        this.taken.push(box);
        this.labels.push({ text, kind, centre: [box.x, box.y], leader });
        return this.labels.at(-1);
      }
    }
    return undefined;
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

/** Returns the spots on both sides of a segment, at some shares of its length, nearest first. */
function beside([x0, y0, x1, y1]: Place, shares: number[], gaps: number[]): Spot[] {
  const normal = Math.atan2(y1 - y0, x1 - x0) + Math.PI / 2;
  const headings = [0, 0.4, -0.4, 0.8, -0.8].flatMap((turn) => [normal + turn, normal + turn + Math.PI]);
  return gaps.flatMap((gap) => {
    return shares.map((t): Spot => ({ origin: [x0 + t * (x1 - x0), y0 + t * (y1 - y0)], gap, headings }));
  });
}

function around(origin: Point): Spot[] {
  const headings = Array.from({ length: 16 }, (_, n) => ((4 - n) * Math.PI) / 8);
  return [2, 6, 12].map((gap) => ({ origin, gap, headings }));
}

/** Returns shares of an edge's length, those first that lie far from the other edge. */
function awayFrom([x0, y0, x1, y1]: Place, other?: Place | null): number[] {
  const [otherX, otherY] = other ? [(other[0] + other[2]) / 2, (other[1] + other[3]) / 2] : [x0, y0];
  const distance = (t: number) => Math.hypot(x0 + t * (x1 - x0) - otherX, y0 + t * (y1 - y0) - otherY);
  return [0.12, 0.3, 0.5, 0.7, 0.88].sort((a, b) => distance(b) - distance(a));
}

function isLong(place: Place | null): place is Place {
  return place !== null && Math.hypot(place[2] - place[0], place[3] - place[1]) > 24;
}

function segmentsOf(picture: Picture): Place[] {
  return picture.lines.map(pointsOf).flatMap((points) => {
    return points.slice(1).map((to, n): Place => [...(points[n] ?? to), ...to]);
  });
}

/** Marks α at the first crease that has room for it. */
function markCrease(sheet: Sheet, segments: Place[], edge: number): void {
  const radius = Math.min(edge / 3.5, 26);
  for (const [n, [x, y, nextX, nextY]] of segments.entries()) {
    const before = segments[n - 1];
    if (before?.[2] !== x || before[3] !== y) continue;
    const back = Math.atan2(before[1] - y, before[0] - x);
    const forward = Math.atan2(nextY - y, nextX - x);
    const turn = Math.atan2(Math.sin(forward - back), Math.cos(forward - back));
    const heading = back + turn / 2;
    const origin: Point = [x + radius * Math.cos(heading), y + radius * Math.sin(heading)];
    const label = sheet.place("α", "angle", [{ origin, gap: 0, headings: [heading] }]);
    if (!label) continue;
    label.arc = { corner: [x, y], radius, headings: [back, back + turn] };
    return;
  }
}

/** Labels the pair, a crease, the chain and the vertices. A label that has no room is left out. */
export function placeLabels(picture: Picture, edges: number, brush: Brush): Label[] {
  const { pair, chain = [], vertices = [], marks } = picture;
  const crease = brush.crease && picture.edge > 20;
  const wanted = crease || pair?.places.some(isLong) || chain.length > 0 || vertices.length > 0;
  if (!wanted || brush.coarseness > 1) return [];
  const arrows = chain.flatMap(({ place }) => (place ? [place] : []));
  // So many edges look like a filled area, which a label may cover.
  const segments = edges > 20_000 ? [] : segmentsOf(picture);
  const sheet = new Sheet([...segments, ...arrows], brush);
  for (const { place } of vertices.length > 0 ? [] : marks) {
    sheet.taken.push({ x: place[0], y: place[1], halfWidth: 9, halfHeight: 9 });
  }

  for (const [n, place] of pair?.places.entries() ?? []) {
    if (!isLong(place)) continue;
    const letter = n === 0 ? "i" : "j";
    const number = pair?.edges[n] ?? "";
    // A long index would hide the curve, and may have no room where its letter has.
    const names = number.length < 8 ? [`${letter} = ${number}`, letter] : [letter];
    const spots = beside(place, awayFrom(place, pair?.places[1 - n]), [9, 16, 26]);
    names.some((name) => sheet.place(name, "edge", spots));
  }
  if (crease) markCrease(sheet, segments, picture.edge);
  for (const { level, place } of chain) {
    if (isLong(place)) sheet.place(`level ${level}`, "link", beside(place, [0.5, 0.35, 0.65], [2, 10, 20]));
  }
  for (const { number, place } of vertices) {
    sheet.place(number.length > 7 ? `…${number.slice(-4)}` : number, "vertex", around(place));
  }
  return sheet.labels;
}
