// Moves the view on the user's behalf: flights, unfolding, and keeping the curve in sight.
import type { Edges, Point } from "./answers";
import { pairInSight } from "./caption";
import { byId, onClick } from "./dom";
import { Motion } from "./motion";
import type { Painting } from "./painter";
import { isProblem } from "./problem";
import type { Stage } from "./stage";
import type { State } from "./state";
import type { Gesture, Store } from "./store";
import { flight, type View } from "./view";

/** Returns the thing that is nearest to a tap, if any is within reach of a finger. */
function nearest<T>(things: T[], [x, y]: Point, placeOf: (thing: T) => Point): T | undefined {
  const distance = (thing: T) => Math.hypot(placeOf(thing)[0] - x, placeOf(thing)[1] - y);
  return things.filter((thing) => distance(thing) < 14).sort((a, b) => distance(a) - distance(b))[0];
}

export class Camera {
  private readonly motion = new Motion();
  private readonly play = byId("play");
  /** What to do once the picture has caught up with the state. */
  private queued?: (painting: Painting) => void;
  /** The angle that the strip was unfolded from, as it was typed. */
  private folded?: { angle: string; degrees: number };

  constructor(
    private readonly store: Store,
    private readonly stage: Stage,
  ) {
    store.listen((change, cause) => {
      if (cause === "page") return;
      this.stop();
      if ("angle" in change) this.folded = undefined;
    });
    stage.listen((answer, settled) => {
      if (!settled || isProblem(answer)) return;
      const { queued } = this;
      this.queued = undefined;
      if (!this.motion.running) this.play.textContent = answer.degrees === 180 ? "Fold" : "Unfold";
      queued?.(answer);
    });
    stage.tapped = (painting, at) => this.choose(painting, at);
    onClick("play", () => (this.play.textContent === "Stop" ? this.stop() : this.unfold()));
    onClick("fly", () => {
      store.beginEntry();
      this.fly();
    });
  }

  stop(): void {
    this.motion.stop();
    this.queued = undefined;
  }

  /** Chooses a pair and flies to it. */
  visit(level: string, edges: Edges): void {
    this.store.act({ level, pair: edges.join(",") });
    this.fly();
  }

  /** Flies to the chosen pair: to its usual close-up, or to a goal in the frame of its first edge. */
  fly(goal: View | null = null): void {
    byId("stage").scrollIntoView({ block: "nearest" });
    this.whenSettled(({ pair }) => {
      if (!pair) return;
      const [doublings, at] = flight(pair.start, goal ?? pair.goal);
      const still = matchMedia("(prefers-reduced-motion: reduce)").matches;
      const duration = still ? 0 : Math.min(500 + 110 * doublings, 4500);
      this.motion.start(duration, (t) => this.store.update({ view: at(t) }));
    });
  }

  /** Changes to another curve. The view follows a pair that is in it, and is never left empty. */
  changeCurve(change: Partial<Pick<State, "level" | "folds">>, gesture?: Gesture): void {
    const { view, level } = { ...this.store.state, ...change };
    const { latest } = this.stage;
    const missing = (edge: bigint) => /^\d{1,5}$/.test(level) && edge >> BigInt(level) > 0n;
    const next: Partial<State> = { ...change };
    // A vertex or pair that the new level lacks is dropped without a complaint.
    if (missing(this.chosenVertex(latest) - 1n)) next.vertex = "";
    if (missing(BigInt(latest?.pair?.edges[1] ?? 0))) {
      this.store.act({ ...next, pair: "", view: null }, gesture);
      return;
    }
    const followed = view && latest && pairInSight(latest) ? latest.pair : undefined;
    if (followed && /^\d{1,4}$/.test(level)) next.view = { ...followed.start, level: Number(level) };
    this.store.act(next, gesture);
    this.keepInSight(followed !== undefined);
  }

  /** Mends the next picture if it shows too little of the curve, or has lost the pair that it follows. */
  keepInSight(followsPair: boolean): void {
    this.whenSettled((painting) => {
      if (!this.store.state.view) return;
      if (followsPair && painting.pair) {
        if (!pairInSight(painting)) this.store.update({ view: painting.pair.goal });
      } else if (painting.edge > 0 && painting.edges < 3) {
        this.store.update({ view: null });
      }
    });
  }

  /** A tap chooses a numbered vertex, or else flies to a marked contact. */
  private choose({ vertices = [], marks }: Painting, at: Point): void {
    const vertex = nearest(vertices, at, ({ place }) => place);
    const mark = nearest(marks, at, ({ place }) => [(place[0] + place[2]) / 2, (place[1] + place[3]) / 2]);
    if (vertex) this.store.act({ vertex: vertex.number });
    else if (mark) this.visit(this.store.state.level, mark.edges);
  }

  private chosenVertex(painting?: Painting): bigint {
    const last = painting?.chain?.at(-1);
    return painting && last ? BigInt(last.to) << BigInt(painting.level - last.level) : 0n;
  }

  private whenSettled(action: (painting: Painting) => void): void {
    this.stop();
    if (this.stage.settled) action(this.stage.settled);
    else this.queued = action;
  }

  /** Opens the creases until the strip lies flat. A flat strip it folds back. */
  private unfold(): void {
    this.store.beginEntry();
    this.whenSettled(({ degrees }) => {
      const opening = degrees < 180;
      if (opening) this.folded = { angle: this.store.state.angle, degrees };
      const folded = this.folded ?? { angle: "90", degrees: 90 };
      const step = (t: number) => {
        // Most happens close to the folded angle, so the strip moves slowly there.
        const now = folded.degrees + (180 - folded.degrees) * (opening ? t : 1 - t) ** 2;
        const last = opening ? "180" : folded.angle;
        this.store.update({ view: null, angle: t < 1 ? Math.max(now, 0.01).toFixed(2) : last });
      };
      this.play.textContent = "Stop";
      this.motion.start(4000, step, () => {
        this.play.textContent = this.store.state.angle === "180" ? "Fold" : "Unfold";
      });
    });
  }
}
