// The text fields and the switches.
import type { Camera } from "./camera";
import { byId, complain, onClick } from "./dom";
import type { Stage } from "./stage";
import { type Field, fields, switches } from "./state";
import type { Store } from "./store";

export function connectFields(store: Store, stage: Stage, camera: Camera): void {
  const { state } = store;
  const box = (name: string) => byId<HTMLInputElement>(name);

  /** Applies a field on Enter, or after a pause in the typing. */
  const onTyping = (name: Field, apply: (text: string) => void) => {
    let timer = 0;
    const commit = () => {
      clearTimeout(timer);
      if (box(name).value !== state[name]) apply(box(name).value);
    };
    box(name).addEventListener("change", commit);
    box(name).addEventListener("input", () => {
      camera.stop();
      clearTimeout(timer);
      timer = setTimeout(commit, 600);
    });
  };
  onTyping("angle", (angle) => {
    store.act({ angle });
    camera.keepInSight(false);
  });
  onTyping("level", (level) => camera.changeCurve({ level }));
  onTyping("folds", (folds) => camera.changeCurve({ folds }));
  onTyping("pair", (pair) => store.act({ pair }));
  onTyping("vertex", (vertex) => store.act({ vertex }));

  const stepLevel = (by: number) => {
    const level = Math.max((Number.parseInt(state.level, 10) || 0) + by, 0);
    camera.changeCurve({ level: String(level) }, "level");
  };
  onClick("level-down", () => stepLevel(-1));
  onClick("level-up", () => stepLevel(1));

  for (const name of switches) {
    box(name).addEventListener("change", () => store.act({ show: switches.filter((s) => box(s).checked) }));
  }

  store.listen((change) => {
    for (const name of fields) {
      if (name in change && box(name).value !== state[name]) box(name).value = state[name];
    }
    for (const name of switches) box(name).checked = state.show.includes(name);
  });
  // The picture is the one answer that reads every field.
  stage.listen((answer, settled) => {
    if (!settled) return;
    for (const name of fields) complain(name, answer.problems?.[name]);
    byId<HTMLButtonElement>("fly").disabled = !("pair" in answer);
  });
}
