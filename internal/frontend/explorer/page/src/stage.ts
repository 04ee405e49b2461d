// The canvas of the curve. It moves the last painting at once, and orders the next.
import type { Point } from "./answers";
import { type Query, send } from "./api";
import { blank, byId, colour, make, onClick, watch } from "./dom";
import { Feed } from "./feed";
import { type Navigable, navigate } from "./gestures";
import type { Brush } from "./ink";
import { drawOverlay, type Mover } from "./overlay";
import type { Painting } from "./painter";
import { isProblem, type Problem } from "./problem";
import { PaintQueue } from "./queue";
import { type Reply, refusal } from "./reply";
import { drawingOf } from "./state";
import type { Store } from "./store";
import { sameFrame, type View, zoomed } from "./view";

/** All that one painting depends on. */
interface Job {
  query: Query;
  brush: Brush;
  view: View | null;
}

/** An answer is settled if it shows the present state, and is no draft. */
type Listener = (answer: Painting | Problem, settled: boolean) => void;

/** The most pixels on a side that the routes draw. */
const largest = 4096;
/** Changes that follow each other within this time are a movement, which is drawn in drafts. */
const stillness = 200;

export class Stage implements Navigable {
  /** Called when the user taps the picture. */
  tapped?: (painting: Painting, at: Point) => void;

  /** The size of the screen, as the routes take it. */
  size = { width: 2, height: 2 };

  private buttons: Point = [0, 0];
  private readonly canvas = byId<HTMLCanvasElement>("curve");
  private readonly queue = new PaintQueue();
  private readonly listeners: Listener[] = [];
  private readonly feed = new Feed<Job, Reply>({
    element: this.canvas,
    live: true,
    ask: ({ query }, signal) => send("view", query, signal),
    show: (reply, job) => this.paint(reply, job),
  });
  private shown?: { painting: Painting; view: View; brush: Brush };
  private drawing = "";
  private changed = -Infinity;
  private moving = false;
  private stillTimer = 0;
  private fadeTimer = 0;
  private frame = 0;

  constructor(private readonly store: Store) {
    navigate(this.canvas, this);
    watch(this.canvas, () => {
      this.measure();
      this.drawSoon();
      this.refresh();
    });
    this.measure();
    store.listen((change) => {
      if (change.view) this.drawSoon();
      this.refresh();
    });
    onClick("zoom-in", () => this.zoom(1, 0, 0));
    onClick("zoom-out", () => this.zoom(-1, 0, 0));
    onClick("whole", () => this.reset());
  }

  /** The last painting, whatever has changed since. */
  get latest(): Painting | undefined {
    return this.shown?.painting;
  }

  /** The painting of the present state, if it has come. */
  get settled(): Painting | undefined {
    return this.canvas.dataset.state === "settled" ? this.latest : undefined;
  }

  listen(listener: Listener): void {
    this.listeners.push(listener);
  }

  pan(dx: number, dy: number): void {
    const view = this.store.state.view ?? this.shown?.view;
    if (view) this.move({ ...view, x: view.x - dx / this.side, y: view.y - dy / this.side });
  }

  zoom(doublings: number, x: number, y: number): void {
    if (!this.shown) return;
    const view = this.store.state.view ?? this.shown.view;
    const [out, closer] = this.shown.painting.room;
    const used = sameFrame(view, this.shown.view) ? view.zoom - this.shown.view.zoom : 0;
    const allowed = Math.max(Math.min(doublings, closer - used), -out - used);
    this.move(zoomed(view, allowed, x / this.side, y / this.side));
  }

  tap(x: number, y: number): void {
    if (this.settled) this.tapped?.(this.settled, [x, y]);
  }

  reset(): void {
    this.store.act({ view: null });
  }

  private move(view: View): void {
    this.store.act({ view }, "view");
  }

  private get side(): number {
    return Math.min(this.canvas.clientWidth, this.canvas.clientHeight);
  }

  /** Reading a size lays the page out, which is too slow for every step of a drag. */
  private measure(): void {
    const limit = (pixels: number) => Math.max(Math.min(pixels, largest), 2);
    this.size = { width: limit(this.canvas.clientWidth), height: limit(this.canvas.clientHeight) };
    const tools = byId("stage-tools");
    this.buttons = [tools.offsetLeft + tools.offsetWidth, tools.offsetTop + tools.offsetHeight];
  }

  /** Brings the canvas up to date with the state. */
  private refresh(): void {
    this.noteMovement();
    this.feed.follow(this.job());
    if (this.moving || !this.feed.settled) this.mark("waiting");
  }

  private noteMovement(): void {
    const drawing = JSON.stringify(drawingOf(this.store.state));
    if (drawing === this.drawing) return;
    this.moving = performance.now() - this.changed < stillness;
    this.drawing = drawing;
    this.changed = performance.now();
    clearTimeout(this.stillTimer);
    this.stillTimer = setTimeout(() => {
      this.moving = false;
      this.refresh();
    }, stillness);
  }

  /** A picture that stays out of date fades, so that it cannot pass for the present one. */
  private mark(state: "waiting" | "settled" | "failed"): void {
    this.canvas.dataset.state = state;
    if (state !== "waiting") return;
    this.fadeTimer ||= setTimeout(() => byId("stage").classList.add("stale"), 500);
  }

  private job(): Job {
    const { state } = this.store;
    // A draft of a dense picture has half the pixels each way, and so about a third of the edges.
    const dense = this.latest && (this.latest.edge < 2 || this.latest.edges > 20_000);
    const coarseness = this.moving && dense ? 2 : 1;
    const width = Math.round(this.size.width / coarseness);
    const height = Math.round(this.size.height / coarseness);
    return {
      query: {
        ...drawingOf(state),
        width: String(width),
        height: String(height),
        draft: String(this.moving),
      },
      view: state.view && { ...state.view },
      brush: {
        width,
        height,
        coarseness,
        ratio: Math.min(devicePixelRatio, 2),
        rounded: state.show.includes("rounded"),
        crease: state.show.includes("crease"),
        halves: [colour("first"), colour("second")],
        faint: colour("faint"),
        buttons: this.buttons,
      },
    };
  }

  private paint(reply: Reply | Problem, job: Job): void {
    const { body } = isProblem(reply) ? refusal(reply.error) : reply;
    this.queue.paint({
      order: { body, brush: job.brush },
      done: (answer, newest) => this.receive(answer, job, newest && this.feed.settled),
    });
  }

  private receive(answer: Painting | Problem, { view, brush }: Job, current: boolean): void {
    const settled = current && !this.moving;
    if (isProblem(answer)) {
      if (settled) this.mark("failed");
    } else {
      // At rest the view moves to the answer's frame, whose edge is on or near the screen.
      const adopted = settled && view !== null;
      this.show(answer, settled || !view ? answer.view : view, brush);
      this.mark(settled ? "settled" : "waiting");
      if (adopted) this.adopt(answer.view);
    }
    for (const listener of this.listeners) listener(answer, settled);
  }

  private adopt(view: View): void {
    this.store.state.view = view;
    this.drawing = JSON.stringify(drawingOf(this.store.state));
    this.feed.adopt(this.job());
    this.store.update({});
  }

  private show(painting: Painting, view: View, brush: Brush): void {
    this.latest?.bitmap.close();
    this.shown = { painting, view, brush };
    this.canvas.classList.toggle("scrolls", painting.scale < 0.01);
    clearTimeout(this.fadeTimer);
    this.fadeTimer = 0;
    byId("stage").classList.remove("stale");
    byId("labels").replaceChildren(...painting.labels.map(({ text, kind }) => make("span", kind, text)));
    this.drawSoon();
  }

  private drawSoon(): void {
    this.frame ||= requestAnimationFrame(() => this.draw());
  }

  private draw(): void {
    this.frame = 0;
    const context = blank(this.canvas);
    if (!this.shown) return;
    const { painting, view: painted, brush } = this.shown;
    const wanted = this.store.state.view;
    const view = wanted && sameFrame(wanted, painted) ? wanted : painted;
    const factor = 2 ** Math.max(Math.min(view.zoom - painted.zoom, 16), -16);
    const scale = (factor * this.side) / Math.min(brush.width, brush.height);
    const x = this.canvas.clientWidth / 2 + (painted.x * factor - view.x) * this.side;
    const y = this.canvas.clientHeight / 2 - (painted.y * factor - view.y) * this.side;
    const [width, height] = [scale * brush.width, scale * brush.height];
    context.drawImage(painting.bitmap, x - width / 2, y - height / 2, width, height);

    const move: Mover = (p) => [x + scale * p[0], y - scale * p[1], x + scale * p[2], y - scale * p[3]];
    drawOverlay(context, painting, move, brush.rounded);
    for (const [n, { centre }] of painting.labels.entries()) {
      const [left, top] = move([...centre, ...centre]);
      Object.assign((byId("labels").children[n] as HTMLElement).style, {
        left: `${left}px`,
        top: `${top}px`,
      });
    }
  }
}
