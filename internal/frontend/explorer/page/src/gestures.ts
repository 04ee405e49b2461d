import type { Point } from "./answers";

/** What mouse, touch and keyboard ask of a canvas. Places are pixels from its middle, with y upward. */
export interface Navigable {
  pan(dx: number, dy: number): void;
  zoom(doublings: number, x: number, y: number): void;
  tap(x: number, y: number): void;
  reset(): void;
}

/** On a canvas with the class "scrolls", one finger scrolls the page and does not pan. */
export function navigate(canvas: HTMLCanvasElement, target: Navigable): void {
  const longestTap = 6;
  const pointers = new Map<number, Point>();
  let travelled = 0;

  const place = (event: MouseEvent): Point => {
    const box = canvas.getBoundingClientRect();
    return [event.clientX - box.left - box.width / 2, box.top + box.height / 2 - event.clientY];
  };
  /** The middle of the first two pointers, and the gap between them. */
  const grip = (): [x: number, y: number, gap: number] => {
    const [a = [0, 0], b = a] = pointers.values();
    return [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2, Math.hypot(a[0] - b[0], a[1] - b[1])];
  };

  canvas.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, place(event));
    travelled = pointers.size > 1 ? Infinity : 0;
  });
  canvas.addEventListener("pointermove", (event) => {
    if (!pointers.has(event.pointerId)) return;
    const [x0, y0, gap0] = grip();
    pointers.set(event.pointerId, place(event));
    const [x, y, gap] = grip();
    travelled += Math.hypot(x - x0, y - y0);
    const scrolls =
      event.pointerType === "touch" && pointers.size === 1 && canvas.classList.contains("scrolls");
    if (travelled > longestTap && !scrolls) target.pan(x - x0, y - y0);
    if (gap0 > 0 && gap > 0) target.zoom(Math.log2(gap / gap0), x, y);
  });
  canvas.addEventListener("pointerup", (event) => {
    if (pointers.delete(event.pointerId) && travelled <= longestTap) target.tap(...place(event));
  });
  canvas.addEventListener("pointercancel", (event) => pointers.delete(event.pointerId));

  const onWheel = (event: WheelEvent) => {
    event.preventDefault();
    // A pinch on a touchpad comes as small turns of the wheel with Ctrl held.
    const pixels = event.deltaY * (event.deltaMode ? 30 : 1) * (event.ctrlKey ? 5 : 1);
    target.zoom(Math.max(Math.min(-pixels / 250, 1), -1), ...place(event));
  };
  canvas.addEventListener("wheel", onWheel, { passive: false });

  const step = 60;
  const keys: Record<string, () => void> = {
    ArrowLeft: () => target.pan(step, 0),
    ArrowRight: () => target.pan(-step, 0),
    ArrowUp: () => target.pan(0, -step),
    ArrowDown: () => target.pan(0, step),
    "+": () => target.zoom(0.5, 0, 0),
    "=": () => target.zoom(0.5, 0, 0),
    "-": () => target.zoom(-0.5, 0, 0),
    "0": () => target.reset(),
  };
  canvas.addEventListener("keydown", (event) => {
    const action = keys[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  });
}
