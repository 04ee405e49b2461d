// Typesets the LaTeX that the routes send.
import katex from "katex";
import { make } from "./dom";

export function inline(latex: string): HTMLElement {
  const element = make("span", "");
  katex.render(latex, element, { throwOnError: false });
  return element;
}

export function displayed(latex: string): HTMLElement {
  return make("div", "formula", inline(latex));
}

/** Sets "name = formula". KaTeX never breaks a fraction, so its two parts are set apart. */
export function equation(name: string, formula: string): HTMLElement {
  const parts = splitFraction(formula);
  if (!parts) return displayed(`${name} = ${formula}`);
  const [above, below] = [displayed(parts[0]), displayed(parts[1])];
  const fraction = make("div", "fraction", above, make("span", "unseen", " divided by "), below);
  return make("div", "equation", inline(`{${name} =}`), fraction);
}

function splitFraction(latex: string): [numerator: string, denominator: string] | undefined {
  const start = "\\frac{";
  if (!latex.startsWith(start)) return undefined;
  for (let at = start.length, depth = 1; at < latex.length; at++) {
    if (latex[at] === "{") depth++;
    if (latex[at] === "}") depth--;
    if (depth === 0) return [latex.slice(start.length, at), latex.slice(at + 2, -1)];
  }
  return undefined;
}
