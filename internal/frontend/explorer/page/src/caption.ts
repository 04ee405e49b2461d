// The words on the picture: its legend, what it leaves out, and how much it is enlarged.
import { byId, make } from "./dom";
import type { Painting } from "./painter";
import { explain, isProblem } from "./problem";
import type { Stage } from "./stage";

export function pairInSight({ pair }: Painting): boolean {
  return pair?.places.every(Boolean) ?? false;
}

function notesOn(painting: Painting): string[] {
  const { notes, pair, problems, edge, edges } = painting;
  if (edge > 0 && edges === 0) return ["No part of the curve is in view: go back to the whole curve."];
  const lost = pair && !pairInSight(painting) ? ["The chosen pair is not in view."] : [];
  return [problems?.view ?? "", problems?.depth ?? "", ...notes, ...lost].filter(Boolean);
}

/** Spells a power of ten. A picture that is not enlarged gets nothing. */
function magnification(power: number): (Node | string)[] {
  if (power >= 5) return ["× 10", make("sup", "", power.toFixed(0))];
  const factor = Number((10 ** power).toPrecision(2));
  return factor > 1 ? [`× ${factor}`] : [];
}

export function connectCaption(stage: Stage): void {
  stage.listen((answer, settled) => {
    if (isProblem(answer)) {
      if (settled) byId("no-curve").textContent = explain(answer);
      return;
    }
    byId("no-curve").textContent = "";
    byId("scale").replaceChildren(...magnification(answer.scale));
    byId("dashed-key").textContent = answer.dashed ? `level ${answer.level - 1}` : "";
    byId("gap-key").textContent = answer.pair?.gap ? "gap" : "";
    const notes = notesOn(answer).join(" ");
    if (byId("notes").textContent !== notes) byId("notes").textContent = notes;
  });
}
