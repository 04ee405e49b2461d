// Everything that the page shows, and its spelling in the address.
import type { Query } from "./api";
import { readView, spell, type View } from "./view";

export const fields = ["angle", "level", "folds", "pair", "vertex"] as const;
export type Field = (typeof fields)[number];

export const switches = ["previous", "crease", "numbers", "rounded", "binary"] as const;
export type Switch = (typeof switches)[number];

/** The fields hold text as it was typed: only the routes read it. */
export interface State extends Record<Field, string> {
  /** The switches that are on. */
  show: Switch[];
  /** Of the discs; empty for none. */
  depth: string;
  /** null fits the whole curve. */
  view: View | null;
  /** The angles that the atlas and the slider span. */
  atlas: [from: number, to: number];
  /** The name of the tour's step; empty for the first. */
  step: string;
}

export function readState(hash: string): State {
  const given = new URLSearchParams(hash.replace(/^#/, ""));
  const [from = 0, to = 0] = (given.get("atlas") ?? "").split("..").map(Number);
  const shown = given.get("show")?.split(",") ?? [];
  return {
    angle: given.get("angle") ?? "95.8",
    level: given.get("level") ?? "18",
    folds: given.get("folds") ?? "",
    pair: given.get("pair") ?? "",
    vertex: given.get("vertex") ?? "",
    show: switches.filter((name) => shown.includes(name)),
    depth: given.get("depth") ?? "",
    view: readView(given.get("view") ?? ""),
    atlas: from >= 0 && from < to && to <= 180 ? [from, to] : [95, 96.2],
    step: given.get("step") ?? "",
  };
}

export function spellState(state: State): string {
  const { angle, level, folds, pair, vertex, depth, step } = state;
  const [show, view, atlas] = [state.show.join(","), spell(state.view), state.atlas.join("..")];
  const optional = Object.entries({ folds, pair, vertex, show, depth, view, atlas, step });
  const parts = [...Object.entries({ angle, level }), ...optional.filter(([, value]) => value)];
  return `#${new URLSearchParams(parts)}`.replaceAll("%2C", ",");
}

/** What the screen shows, as the routes view and figure take it. */
export function drawingOf({ angle, level, folds, pair, vertex, depth, view, show }: State): Query {
  const on = Object.fromEntries(show.map((name) => [name, "true"]));
  return { angle, level, folds, pair, vertex, depth, view: spell(view), ...on, partial: "true" };
}
