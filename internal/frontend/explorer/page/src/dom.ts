// Text reaches the page only as text nodes, so nothing typed can become markup.

export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  const found = document.getElementById(id);
  if (!found) throw new Error(`no element #${id}`);
  return found as T;
}

export function make<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children);
  return element;
}

export function makeButton(
  className: string,
  action: () => void,
  ...children: (Node | string)[]
): HTMLElement {
  const button = make("button", className, ...children);
  button.type = "button";
  button.addEventListener("click", action);
  return button;
}

export function onClick(id: string, action: () => void): void {
  byId(id).addEventListener("click", action);
}

/** Shows a message beside a field or section, or clears it. */
export function complain(id: string, message = ""): void {
  const place = byId(`${id}-problem`);
  if (place.textContent !== message) place.textContent = message; // or it is read aloud again
  if (byId(id) instanceof HTMLInputElement) byId(id).ariaInvalid = String(message !== "");
}

const dark = matchMedia("(prefers-color-scheme: dark)");
const colours = new Map<string, string>();
dark.addEventListener("change", () => colours.clear());

/** Returns a colour of style.css. They are kept, since looking one up restyles the page. */
export function colour(name: string): string {
  const value = colours.get(name) || getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
  colours.set(name, value);
  return value;
}

/** Drops the middle of a long number. */
export function abridge(text: string, most = 26): string {
  return text.length > most ? `${text.slice(0, most / 2)}…${text.slice(1 - most / 2)}` : text;
}

/** Calls redraw whenever a canvas changes size or the colours change. */
export function watch(canvas: HTMLCanvasElement, redraw: () => void): void {
  new ResizeObserver(redraw).observe(canvas);
  dark.addEventListener("change", redraw);
}

/** Returns a cleared context that counts in CSS pixels. */
export function blank(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  const width = Math.round(canvas.clientWidth * devicePixelRatio);
  const height = Math.round(canvas.clientHeight * devicePixelRatio);
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  context.reset();
  context.scale(devicePixelRatio, devicePixelRatio);
  return context;
}

/** Gives a clause a capital and a full stop. */
export function asSentence(clause: string): string {
  return `${clause.charAt(0).toUpperCase()}${clause.slice(1)}.`;
}
