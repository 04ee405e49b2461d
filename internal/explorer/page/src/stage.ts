// The canvas of the curve. It moves the last painting at once, and orders the next.
import { type Edges, isProblem, type Problem } from "./api";
import { blank, colour, watch } from "./dom";
import { type Navigable, navigate } from "./gestures";
import { drawOverlay, type Mover } from "./overlay";
import type { Delivery, Order, Painting } from "./painter";
import type { State } from "./state";
import { sameFrame, spell, type View, zoomed } from "./view";

export interface StageEvents {
  /** The user has moved the view. */
  moved(view: View | null): void;
  /** The user has tapped a contact. */
  picked(edges: Edges): void;
  /** An answer has come. It is settled if nothing has changed since it was ordered. */
  answered(answer: Painting | Problem, settled: boolean): void;
}

/** An order younger than this may finish though stale, or a drag would show nothing new. */
const patience = 200;
/** The most pixels on a side that the server draws. */
const largest = 4096;

export class Stage implements Navigable {
  private readonly painter = new Worker("painter.js", { type: "module" });
  private shown?: { painting: Painting; view: View; width: number; height: number };
  private running?: { order: Order; view: View | null; since: number };
  private ordered = "";
  private orders = 0;
  private timer = 0;
  private frame = 0;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly state: State,
    private readonly events: StageEvents,
  ) {
    this.painter.onmessage = (event: MessageEvent<Delivery>) => this.receive(event.data);
    navigate(canvas, this);
    watch(canvas, () => this.refresh());
  }

  /** The painting of the present state, if it has come. */
  get settled(): Painting | undefined {
    return this.canvas.dataset.state === "settled" ? this.shown?.painting : undefined;
  }

  /** Brings the canvas up to date with the state. */
  refresh(): void {
    this.frame ||= requestAnimationFrame(() => this.draw());
    clearTimeout(this.timer);
    const wanted = this.wanted();
    if (JSON.stringify(wanted) === this.ordered) return;
    this.canvas.dataset.state = "waiting";
    const wait = this.running ? this.running.since + patience - performance.now() : 0;
    if (wait > 0) {
      this.timer = setTimeout(() => this.refresh(), wait);
      return;
    }
    this.ordered = JSON.stringify(wanted);
    this.running = {
      order: { id: ++this.orders, ...wanted },
      view: this.state.view,
      since: performance.now(),
    };
    this.painter.postMessage(this.running.order);
  }

  pan(dx: number, dy: number): void {
    const view = this.state.view ?? this.shown?.view;
    if (view) this.events.moved({ ...view, x: view.x - dx / this.side, y: view.y - dy / this.side });
  }

  zoom(doublings: number, x: number, y: number): void {
    if (!this.shown) return;
    const view = this.state.view ?? this.shown.view;
    const [out, closer] = this.shown.painting.room;
    const used = sameFrame(view, this.shown.view) ? view.zoom - this.shown.view.zoom : 0;
    const allowed = Math.max(Math.min(doublings, closer - used), -out - used);
    this.events.moved(zoomed(view, allowed, x / this.side, y / this.side));
  }

  tap(x: number, y: number): void {
    let [nearest, least]: [Edges | null, number] = [null, 14];
    for (const { edges, place } of this.settled?.marks ?? []) {
      const distance = Math.hypot((place[0] + place[2]) / 2 - x, (place[1] + place[3]) / 2 - y);
      if (distance < least) [nearest, least] = [edges, distance];
    }
    if (nearest) this.events.picked(nearest);
  }

  reset(): void {
    this.events.moved(null);
  }

  private get side(): number {
    return Math.min(this.canvas.clientWidth, this.canvas.clientHeight);
  }

  private wanted(): Omit<Order, "id"> {
    const { angle, level, pair, view } = this.state;
    return {
      query: { angle, level, pair, view: spell(view) },
      width: Math.max(Math.min(this.canvas.clientWidth, largest), 1),
      height: Math.max(Math.min(this.canvas.clientHeight, largest), 1),
      ratio: Math.min(devicePixelRatio, 2),
      colours: [colour("first"), colour("second")],
    };
  }

  private receive({ id, answer }: Delivery): void {
    if (id !== this.running?.order.id) return;
    const { order, view } = this.running;
    this.running = undefined;
    const settled = JSON.stringify(this.wanted()) === this.ordered;
    if (!isProblem(answer)) {
      // At rest, take up the server's frame, which is near the screen however far we came.
      if (settled && view) this.state.view = answer.view;
      if (settled) this.ordered = JSON.stringify(this.wanted());
      this.shown?.painting.bitmap.close();
      const { width, height } = order;
      this.shown = { painting: answer, view: settled || !view ? answer.view : view, width, height };
    }
    if (settled) this.canvas.dataset.state = isProblem(answer) ? "failed" : "settled";
    this.events.answered(answer, settled);
    this.refresh();
  }

  private draw(): void {
    this.frame = 0;
    const context = blank(this.canvas);
    if (!this.shown) return;
    const { painting, view: painted, width, height } = this.shown;
    const view = this.state.view && sameFrame(this.state.view, painted) ? this.state.view : painted;
    const factor = 2 ** Math.max(Math.min(view.zoom - painted.zoom, 16), -16);
    const scale = (factor * this.side) / Math.min(width, height);
    const x = this.canvas.clientWidth / 2 + (painted.x * factor - view.x) * this.side;
    const y = this.canvas.clientHeight / 2 - (painted.y * factor - view.y) * this.side;
    context.drawImage(
      painting.bitmap,
      x - (scale * width) / 2,
      y - (scale * height) / 2,
      scale * width,
      scale * height,
    );
    const move: Mover = (p) => [x + scale * p[0], y - scale * p[1], x + scale * p[2], y - scale * p[3]];
    drawOverlay(context, painting, move);
  }
}
