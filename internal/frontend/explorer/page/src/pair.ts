// The panel "Two edges": whether the chosen pair meets, and at which angles.
import type { Pair } from "./answers";
import { byId, make } from "./dom";
import { displayed, equation, inline } from "./formulas";
import { connectPanel } from "./panel";
import type { Store } from "./store";

function summary({ kind, ranges, note }: Pair): HTMLElement[] {
  const lines = [make("p", "", kind === "none" ? "No contact at this angle" : `They ${kind} at this angle`)];
  if (note) lines.push(make("p", "aside", note));
  else if (ranges.length === 0) lines.push(make("p", "", "No angle brings them into contact"));
  return [...lines, ...ranges.map((range) => make("p", "", `They ${range.kind} for `, inline(range.angles)))];
}

function formulas({ s, t, ranges }: Pair): HTMLElement[] {
  const parts: HTMLElement[] = [];
  if (s && t) {
    const meaning = make("p", "aside", inline("s"), " runs back along edge ", inline("i"), ", ", inline("t"));
    meaning.append(" forward along edge ", inline("j"), "; ", inline("{q = 1/(2 \\sin(\\alpha/2))}"));
    parts.push(meaning);
  }
  if (s?.value && t?.value) {
    parts.push(
      make("p", "", "Here ", inline(`s \\approx ${s.value}`), ", ", inline(`t \\approx ${t.value}`)),
    );
  }
  if (s?.formula && t?.formula) parts.push(equation("s", s.formula), equation("t", t.formula));
  const ends = ranges.flatMap((range) => range.ends);
  if (ends.length > 0) {
    parts.push(make("p", "aside", "The ranges are rounded inward. Their exact ends solve:"));
  }
  return [...parts, ...ends.map(displayed)];
}

export function connectPair(store: Store): void {
  // It outlives each answer, so it stays open while the slider moves.
  const details = make("details", "");
  const title = make("summary", "", "The formulas");
  let shown: Pair | undefined;
  const typeset = () => details.replaceChildren(title, ...(details.open && shown ? formulas(shown) : []));
  details.addEventListener("toggle", typeset);

  connectPanel<Pair>(store, {
    id: "facts",
    route: "pair",
    query: ({ angle, level, folds, pair }) => (pair.trim() ? { angle, level, folds, pair } : null),
    describe: (pair) => {
      shown = pair;
      typeset();
      const hasFormulas = pair.s || pair.ranges.some((range) => range.ends.length > 0);
      return hasFormulas ? [...summary(pair), details] : summary(pair);
    },
  });
  store.listen((change, cause) => {
    const chosen = store.state.pair !== "";
    if (cause === "arrival" || (chosen && "pair" in change)) byId<HTMLDetailsElement>("facts").open = chosen;
  });
}
