// A worker that reads a picture and paints its lines, so that neither can stall the page.
import type { Picture } from "./answers";
import { type Brush, paint } from "./ink";
import { type Label, placeLabels } from "./labels";
import { isProblem, type Problem } from "./problem";

export interface Order {
  /** The answer of the route view. */
  body: ArrayBuffer;
  brush: Brush;
}

export interface Painting extends Omit<Picture, "lines" | "previous" | "discs"> {
  bitmap: ImageBitmap;
  labels: Label[];
  /** How many edges are drawn. */
  edges: number;
  /** Whether the level before is drawn. */
  dashed: boolean;
}

self.onmessage = ({ data: { body, brush } }: MessageEvent<Order>) => {
  const picture: Picture | Problem = JSON.parse(new TextDecoder().decode(body));
  if (isProblem(picture)) {
    postMessage(picture);
    return;
  }
  const { lines, previous, discs: _discs, ...rest } = picture;
  const edges = lines.reduce((sum, line) => sum + line.steps.length / 2 - 1, 0);
  const bitmap = paint(picture, edges, brush);
  const answer = {
    ...rest,
    bitmap,
    edges,
    dashed: Boolean(previous),
    labels: placeLabels(picture, edges, brush),
  };
  postMessage(answer satisfies Painting, { transfer: [bitmap] });
};
