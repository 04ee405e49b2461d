// Ties the parts of the page to one state.
import { type Edges, isProblem, type Problem } from "./api";
import { Atlas } from "./atlas";
import { byId, complain, make, onClick } from "./dom";
import { offer } from "./downloads";
import { Findings } from "./findings";
import { Motion } from "./motion";
import type { Painting } from "./painter";
import { Stage } from "./stage";
import { readState, type State, spellState } from "./state";
import { flight, spell } from "./view";

type Animation = (from: Painting) => void;

const fields = ["angle", "level", "pair"] as const;
const state = readState(location.hash);
const motion = new Motion();
/** An animation that starts once the picture has caught up with the state. */
let queued: Animation | undefined;
/** Whether the atlas should then pan to the angle. */
let reveal = !location.hash.includes("atlas=");
let addressTimer = 0;

const stage = new Stage(byId("curve"), state, {
  moved: (view) => act({ view }),
  picked: (edges) => visit(state.level, edges),
  answered,
});
const atlas = new Atlas(state, {
  moved: (range) => update({ atlas: range }),
  chose: (angle) => act({ angle }),
});
const findings = new Findings(state, ({ level, edges }) => visit(String(level), edges));

function update(change: Partial<State>): void {
  Object.assign(state, change);
  for (const name of fields) {
    const input = byId<HTMLInputElement>(name);
    if (name in change && input.value !== state[name]) input.value = state[name];
  }
  stage.refresh();
  atlas.refresh();
  findings.refresh();
  rememberSoon();
}

/** An update by the user, which ends any animation. */
function act(change: Partial<State>): void {
  motion.stop();
  queued = undefined;
  update(change);
}

/** Browsers limit how often the address may change. */
function rememberSoon(): void {
  clearTimeout(addressTimer);
  addressTimer = setTimeout(() => history.replaceState(null, "", spellState(state)), 120);
}

function answered(answer: Painting | Problem, settled: boolean): void {
  if (isProblem(answer)) {
    if (!settled) return;
    for (const name of fields) complain(name, answer.field === name ? answer.error : "");
    const named = fields.some((name) => name === answer.field);
    byId("notes").textContent = named ? "This is the last curve that could be drawn." : answer.error;
    return;
  }
  for (const name of fields) complain(name);
  byId("notes").textContent = answer.notes.join(" ");
  byId("scale").replaceChildren(...magnification(answer.scale));
  byId<HTMLButtonElement>("fly").disabled = !answer.pair;
  if (!settled) return;
  atlas.point(answer.degrees, reveal);
  reveal = false;
  rememberSoon();
  if (queued) animate(queued);
}

function magnification(power: number): (Node | string)[] {
  if (power < 5) return [`× ${Number((10 ** power).toPrecision(2))}`];
  return ["× 10", make("sup", "", power.toFixed(0))];
}

function visit(level: string, edges: Edges): void {
  act({ level, pair: edges.join(",") });
  byId("stage").scrollIntoView({ block: "nearest" });
  animate(fly);
}

function animate(animation: Animation): void {
  motion.stop();
  queued = stage.settled ? undefined : animation;
  if (stage.settled) animation(stage.settled);
}

function fly({ pair }: Painting): void {
  if (!pair) return;
  const [doublings, at] = flight(pair.start, pair.goal);
  const still = matchMedia("(prefers-reduced-motion: reduce)").matches;
  motion.start(still ? 0 : Math.min(500 + 110 * doublings, 4500), (t) => update({ view: at(t) }));
}

/** Opens the strip from 180° to the angle, which it then leaves as it was typed. */
function unfold({ degrees }: Painting): void {
  const [button, { angle }] = [byId("play"), state];
  const step = (t: number) => {
    const now = degrees + (180 - degrees) * (1 - t) ** 1.5;
    update({ view: null, angle: t < 1 ? Math.max(now, 0.01).toFixed(2) : angle });
  };
  motion.start(4000, step, () => button.replaceChildren("Unfold"));
  button.replaceChildren("Stop");
}

/** Drops a pair that the level does not have, rather than complain of it. */
function changeLevel(level: string): void {
  const edges = state.pair.match(/\d+/g) ?? [];
  const lost = /^\d{1,5}$/.test(level) && edges.some((edge) => BigInt(edge) >> BigInt(level) > 0n);
  act(lost ? { level, pair: "" } : { level });
}

function stepLevel(by: number): void {
  changeLevel(String(Math.max((Number.parseInt(state.level, 10) || 0) + by, 0)));
}

/** Applies a field on Enter, or after a pause in the typing. */
function onTyping(name: (typeof fields)[number], apply: (text: string) => void): void {
  const input = byId<HTMLInputElement>(name);
  let timer = 0;
  const commit = () => {
    clearTimeout(timer);
    if (input.value !== state[name]) apply(input.value);
  };
  input.addEventListener("change", commit);
  input.addEventListener("input", () => {
    motion.stop();
    clearTimeout(timer);
    timer = setTimeout(commit, 450);
  });
}

onTyping("angle", (angle) => {
  reveal = true;
  act({ angle });
});
onTyping("level", changeLevel);
onTyping("pair", (pair) => act({ pair }));
onClick("level-down", () => stepLevel(-1));
onClick("level-up", () => stepLevel(1));
onClick("zoom-in", () => stage.zoom(1, 0, 0));
onClick("zoom-out", () => stage.zoom(-1, 0, 0));
onClick("whole", () => stage.reset());
onClick("fly", () => animate(fly));
onClick("play", () => (byId("play").textContent === "Stop" ? motion.stop() : animate(unfold)));
addEventListener("hashchange", () => {
  reveal = !location.hash.includes("atlas=");
  act(readState(location.hash));
});

for (const format of ["svg", "png", "pdf"]) {
  offer(`save-${format}`, "figure", () => {
    const { angle, level, pair, view } = state;
    const inSight = stage.settled?.pair?.places.some(Boolean) ?? true;
    return { angle, level, pair: inSight ? pair : "", view: spell(view), format };
  });
}
offer("save-contacts", "contacts", () => ({ angle: state.angle, level: state.level, format: "csv" }));
offer("save-certificate", "certificate", () => ({ angle: state.angle }));

update(state);
