// Typesets what the server has worked out for a pair.
import katex from "katex";
import type { Pair } from "./api";
import { make } from "./dom";

function inline(latex: string): HTMLElement {
  const element = make("span", "");
  katex.render(latex, element, { throwOnError: false });
  return element;
}

function displayed(latex: string): HTMLElement {
  return make("div", "formula", inline(`\\displaystyle {${latex}}`));
}

function summarise({ kind, s, t, ranges, note }: Pair): HTMLElement {
  const here = make("p", "", kind === "none" ? "No contact at this angle" : `They ${kind} at this angle`);
  if (s?.value && t?.value) here.append(": ", inline(`{s \\approx ${s.value}},\\ {t \\approx ${t.value}}`));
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
  return [
    summarise(pair),
    make("div", "", displayed(`s = ${s.formula}`), displayed(`t = ${t.formula}`), meaning),
  ];
}
