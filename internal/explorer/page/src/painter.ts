// A worker that fetches a view and paints its lines, so that neither can stall the page.
import { ask, isProblem, type Picture, type Problem, type Query } from "./api";

export interface Order {
  id: number;
  query: Query;
  width: number;
  height: number;
  ratio: number;
  colours: [firstHalf: string, secondHalf: string];
}

export interface Painting extends Omit<Picture, "lines"> {
  bitmap: ImageBitmap;
}

export interface Delivery {
  id: number;
  answer: Painting | Problem;
}

let running = new AbortController();

self.onmessage = async ({ data: order }: MessageEvent<Order>) => {
  running.abort();
  running = new AbortController();
  const { signal } = running;
  const query = { ...order.query, width: String(order.width), height: String(order.height) };
  const picture = await ask<Picture>("view", query, signal);
  if (signal.aborted) return;
  if (isProblem(picture)) {
    postMessage({ id: order.id, answer: picture } satisfies Delivery);
    return;
  }
  const { lines: _, ...rest } = picture;
  const bitmap = paint(picture, order);
  postMessage({ id: order.id, answer: { ...rest, bitmap } } satisfies Delivery, { transfer: [bitmap] });
};

function paint({ lines, edge }: Picture, { width, height, ratio, colours }: Order): ImageBitmap {
  const [eighths, many] = [8, 20_000];
  // A line of one pixel is many times quicker to draw than a wider one.
  const hairline = lines.reduce((edges, line) => edges + line.steps.length / 2, 0) > many;
  const density = hairline && edge < 2 ? 1 : ratio;
  const canvas = new OffscreenCanvas(Math.ceil(width * density), Math.ceil(height * density));
  const context = canvas.getContext("2d") as OffscreenCanvasRenderingContext2D;
  context.setTransform(density / eighths, 0, 0, -density / eighths, canvas.width / 2, canvas.height / 2);
  context.lineWidth = eighths * (hairline ? 1 / density : Math.max(Math.min(0.36 * Math.sqrt(edge), 2.2), 1));
  context.lineJoin = context.lineCap = "round";
  for (const { along, steps } of lines) {
    context.strokeStyle = colours[along > 0.5 ? 1 : 0];
    context.beginPath();
    for (let i = 0, x = 0, y = 0; i < steps.length; i += 2) {
      x += steps[i] ?? 0;
      y += steps[i + 1] ?? 0;
      context.lineTo(x, y);
    }
    context.stroke();
  }
  if (hairline) {
    // Hairlines come out pale, so lay the picture on itself.
    context.resetTransform();
    context.drawImage(canvas, 0, 0);
  }
  return canvas.transferToImageBitmap();
}
