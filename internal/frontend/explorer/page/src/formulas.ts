// Typesets what the routes have worked out for a pair.
import katex from "katex";
import type { Pair } from "./answers";
import { make } from "./dom";

export function inline(latex: string): HTMLElement {
  const element = make("span", "");
  katex.render(latex, element, { throwOnError: false });
  return element;
}

function displayed(latex: string): HTMLElement {
  return make("div", "formula", inline(latex));
}

/** Sets "name = formula". KaTeX never breaks a fraction, so its two parts are set apart. */
function equation(name: string, formula: string): HTMLElement {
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

function summarise({ kind, s, t, ranges, note }: Pair): HTMLElement {
  const here = make("p", "", kind === "none" ? "No contact at this angle" : `They ${kind} at this angle`);
  if (s?.value && t?.value)
    here.append(": ", inline(`s \\approx ${s.value}`), ", ", inline(`t \\approx ${t.value}`));
  const summary = make("div", "", here);
  if (note) summary.append(make("p", "aside", note));
  else if (ranges.length === 0) summary.append(make("p", "", "No angle brings them into contact"));
  for (const range of ranges) summary.append(make("p", "", `They ${range.kind} for `, inline(range.angles)));

  const ends = ranges.flatMap((range) => range.ends);
  if (ends.length > 0) {
    const details = make(
      "details",
      "",
      make("summary", "", "Ends are rounded inward; their exact equations"),
    );
    details.addEventListener("toggle", () => details.append(...ends.map(displayed)), { once: true });
    summary.append(details);
  }
  return summary;
}

export function describePair(pair: Pair): Node[] {
  const { s, t } = pair;
  if (!s?.formula || !t?.formula) return [summarise(pair)];
  const meaning = make("p", "aside", inline("s"), " runs back along edge ", inline("i"), ", ", inline("t"));
  meaning.append(" forward along edge ", inline("j"), "; ", inline("{q = 1/(2 \\sin(\\alpha/2))}"));
  return [summarise(pair), equation("s", s.formula), equation("t", t.formula), meaning];
}
