// The panel "Fold by fold": the chain of vectors to a vertex, in the paper's notation.
import type { Link } from "./answers";
import { abridge, byId, make } from "./dom";
import { inline } from "./formulas";
import { isProblem } from "./problem";
import type { Stage } from "./stage";
import type { Store } from "./store";

function describe(chain: Link[]): Node[] {
  if (chain.length === 0) return [make("p", "", "Vertex 0 is the origin: its chain is empty.")];
  const rows = chain.map(({ level, from, to }) => {
    const [start, end] = [from, to].map((k) => `P_{${level},${abridge(k, 12).replace("…", "\\ldots ")}}`);
    return make("li", "", inline(`${start} \\to ${end}`));
  });
  const lead = "From the origin, along one edge of each of these levels:";
  return [make("p", "aside", lead), make("ol", "chain", ...rows)];
}

export function connectFolding(store: Store, stage: Stage): void {
  const body = byId("folding-body");
  let shown = "";
  stage.listen((answer) => {
    const drawn = !isProblem(answer) && store.state.vertex.trim() !== "" && !answer.problems?.vertex;
    const chain = drawn ? (answer.chain ?? (/^\s*0+\s*$/.test(store.state.vertex) ? [] : null)) : null;
    const lacking = !isProblem(answer) && store.state.show.includes("previous") && !answer.dashed;
    byId("previous-hint").hidden = !lacking || answer.level === 0;
    // The chain is the same at every angle and in every view, and slow to typeset.
    const key = JSON.stringify(chain?.map(({ level, to }) => [level, to]) ?? null);
    if (key !== shown) body.replaceChildren(...(chain ? describe(chain) : []));
    shown = key;
  });
  store.listen((change, cause) => {
    const chosen = store.state.vertex !== "";
    if (cause === "arrival" || (chosen && "vertex" in change)) {
      byId<HTMLDetailsElement>("folding").open = chosen;
    }
  });
}
