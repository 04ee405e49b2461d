/**
 * A view in the frame of one edge, so that its numbers are small at any depth.
 * A span is the length that the shorter side of the screen shows.
 */
export interface View {
  level: number;
  edge: string;
  /** From the start of the edge to the middle of the screen, in spans. */
  x: number;
  y: number;
  /** log2 of the edge's length over the span. */
  zoom: number;
}

export function sameFrame(a: View, b: View): boolean {
  return a.level === b.level && a.edge === b.edge;
}

/** Zooms in by so many doublings about the point (x, y), in spans from the middle. */
export function zoomed(view: View, doublings: number, x = 0, y = 0): View {
  const factor = 2 ** doublings;
  return { ...view, x: (view.x + x) * factor - x, y: (view.y + y) * factor - y, zoom: view.zoom + doublings };
}

export function spell(view: View | null): string {
  if (!view) return "";
  // Six places are finer than a pixel, unless the edge is far off the screen.
  const near = Math.hypot(view.x, view.y) < 10;
  const numbers = [view.x, view.y, view.zoom].map((n) => (near ? Number(n.toFixed(6)) : n));
  return [view.level, view.edge, ...numbers].join(",");
}

/** Reads what spell writes. The server checks the numbers. */
export function readView(text: string): View | null {
  const [level, edge = "", x, y, zoom] = text.split(",");
  return text ? { level: Number(level), edge, x: Number(x), y: Number(y), zoom: Number(zoom) } : null;
}

/**
 * Plans a flight between two views of one frame: out until the frame's edge is in
 * sight, then in. It returns the doublings on the way, and the view at each t in [0, 1].
 */
export function flight(start: View, goal: View): [doublings: number, at: (t: number) => View] {
  const [inSight, longestClimb] = [0.3, 24];
  const climb = Math.max(Math.log2(Math.hypot(start.x, start.y) / inSight), start.zoom - goal.zoom, 0);
  const top = zoomed(start, -Math.min(climb, 1000));
  const out = Math.min(climb, longestClimb);
  const dive = Math.max(goal.zoom - top.zoom, 1);
  const at = (t: number): View => {
    const done = t * (out + dive) - out;
    if (done < 0) return zoomed(top, -done);
    const left = (1 - done / dive) ** 2;
    return {
      ...goal,
      x: goal.x + (top.x - goal.x) * left,
      y: goal.y + (top.y - goal.y) * left,
      zoom: top.zoom + ((goal.zoom - top.zoom) * done) / dive,
    };
  };
  return [out + dive, at];
}
