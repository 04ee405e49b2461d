// The verdict on all levels, with the clearance and the verdict on the limit curve.
import type { Clearance, Gap, Verdict } from "./answers";
import type { Atlas } from "./atlas";
import type { Camera } from "./camera";
import { contactButton } from "./contacts";
import { abridge, asSentence, make, makeButton } from "./dom";
import { connectPanel } from "./panel";
import type { State } from "./state";
import type { Store } from "./store";

/** Abridges each long number or word of a sentence. */
function shorten(sentence: string): string {
  return sentence.replace(/\S{31,}/g, (word) => abridge(word));
}

/** The sentence of a verdict, and the reason if it is undecided. */
function sentences({ sentence, reason }: Verdict): HTMLElement[] {
  const texts = reason ? [sentence, asSentence(reason)] : [sentence];
  return texts.map((text) => make("p", "", shorten(text)));
}

function headline({ angle, verdict }: Verdict): HTMLElement {
  const words = `${abridge(angle)}° ${verdict === "intersects" ? verdict : `is ${verdict}`}`;
  const line = make("p", `headline swatch ${verdict}`, words);
  if (verdict !== "undecided") {
    const proved = make("button", "link aside", "proved");
    proved.setAttribute("popovertarget", "proved");
    line.append(" ", proved);
  }
  return line;
}

function clearanceButton({ clearance, level, edges }: Gap, store: Store, camera: Camera): HTMLElement {
  // The two edges keep their distance at every later level.
  const fly = () => camera.visit(String(Math.max(level, Number(store.state.level) || 0)), edges);
  const rounded = Number(Number(clearance).toPrecision(3));
  const words = `Clearance ${rounded} ${rounded === 1 ? "edge length" : "edge lengths"}`;
  const button = makeButton("place gap", fly, make("span", "what", words), make("span", "kind", "show"));
  button.title = "The least distance between two edges that are not neighbours, at any level. Fly there";
  return button;
}

export function connectVerdict(store: Store, camera: Camera, atlas: Atlas): void {
  const query = ({ angle, folds }: State) => ({ angle, folds });

  // This keeps the verdict from being read as one on a lower level that is drawn.
  const notYet = make("p", "aside");
  let firstLevel = 0;
  const compareLevels = () => {
    const { level } = store.state;
    const lower = /^\d+$/.test(level) && Number(level) < firstLevel;
    notYet.textContent = lower ? `Level ${level}, drawn here, has no contact yet.` : "";
  };
  store.listen((change) => {
    if ("level" in change) compareLevels();
  });

  connectPanel<Verdict>(store, {
    id: "verdict",
    route: "verdict",
    live: true,
    query,
    describe: (answer, _, current) => {
      const { degrees, witness } = answer;
      if (current) atlas.point(degrees);
      firstLevel = witness?.level ?? 0;
      compareLevels();
      const parts = [headline(answer), ...sentences(answer)];
      return witness ? [...parts, contactButton(witness, store, camera), notYet] : parts;
    },
    failed: () => atlas.point(Number.NaN),
  });
  connectPanel<Clearance>(store, {
    id: "clearance",
    route: "clearance",
    query,
    describe: (answer) => {
      if (answer.clearance === null)
        return [make("p", "aside", `The clearance is undecided: ${answer.reason}.`)];
      return answer.clearance === "0" ? [] : [clearanceButton(answer, store, camera)];
    },
  });
  connectPanel<Verdict>(store, {
    id: "limit",
    route: "limit",
    query,
    describe: sentences,
  });
}
