// Hands pictures to the painter. It paints one while the next is fetched.
import type { Order, Painting } from "./painter";
import type { Problem } from "./problem";

interface Entry {
  order: Order;
  /** The answer is the newest if no later order waits. */
  done(answer: Painting | Problem, newest: boolean): void;
}

export class PaintQueue {
  private readonly painter = new Worker("painter.js", { type: "module" });
  private running?: Entry;
  private waiting?: Entry;

  constructor() {
    this.painter.onmessage = ({ data }: MessageEvent<Painting | Problem>) => {
      const { running, waiting } = this;
      this.running = this.waiting = undefined;
      if (waiting) this.paint(waiting);
      running?.done(data, !waiting);
    };
  }

  /** Starts an order. If the painter is busy, the order waits, and replaces any that was waiting. */
  paint(entry: Entry): void {
    if (this.running) {
      this.waiting = entry;
      return;
    }
    this.running = entry;
    this.painter.postMessage(entry.order, [entry.order.body]);
  }
}
