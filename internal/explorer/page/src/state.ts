// Everything that the page shows, and its spelling in the address.
import { readView, spell, type View } from "./view";

export interface State {
  /** These three are text as it was typed: only the server reads it. */
  angle: string;
  level: string;
  pair: string;
  /** null fits the whole curve. */
  view: View | null;
  /** The angles that the atlas and the slider span. */
  atlas: [from: number, to: number];
}

const papersCase = "angle=95.8&level=18&pair=114167,179694";

export function readState(hash: string): State {
  const given = new URLSearchParams(hash.slice(1) || papersCase);
  const [from = 0, to = 0] = (given.get("atlas") ?? "").split("..").map(Number);
  return {
    angle: given.get("angle") ?? "95.8",
    level: given.get("level") ?? "18",
    pair: given.get("pair") ?? "",
    view: readView(given.get("view") ?? ""),
    atlas: from >= 0 && from < to && to <= 180 ? [from, to] : [95, 96.2],
  };
}

export function spellState({ angle, level, pair, view, atlas }: State): string {
  const parts = Object.entries({ angle, level, pair, view: spell(view), atlas: atlas.join("..") });
  return `#${new URLSearchParams(parts.filter(([, value]) => value))}`.replaceAll("%2C", ",");
}
