// Hands pictures to the painter. It paints one while the next is fetched.
import type { Order, Painting } from "./painter";
import type { Problem } from "./problem";

interface Job {
  order: Order;
  /** The answer is the newest if no later job waits. */
  done(answer: Painting | Problem, newest: boolean): void;
}

export class Studio {
  private readonly painter = new Worker("painter.js", { type: "module" });
  private running?: Job;
  private waiting?: Job;

  constructor() {
    this.painter.onmessage = ({ data }: MessageEvent<Painting | Problem>) => {
      const { running, waiting } = this;
      this.running = this.waiting = undefined;
      if (waiting) this.paint(waiting);
      running?.done(data, !waiting);
    };
  }

  /** Starts a job, or has it wait in the place of any other. */
  paint(job: Job): void {
    if (this.running) {
      this.waiting = job;
      return;
    }
    this.running = job;
    this.painter.postMessage(job.order, [job.order.body]);
  }
}
