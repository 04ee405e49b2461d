// The answers of the routes.
import type { View } from "./view";

export type Kind = "none" | "cross" | "touch" | "overlap";
export type VerdictName = "simple" | "intersects" | "undecided";
export type Edges = [string, string];
/** The two ends of a segment, in pixels from the middle, with y upward. */
export type Place = [number, number, number, number];

export type Point = [x: number, y: number];

export interface Line {
  /** Where it lies on the strip, from 0 to 1. */
  along: number;
  /** x and y from point to point, in eighths of a pixel. */
  steps: number[];
  /** It goes on from the end of the line before. */
  continues?: boolean;
}

export interface Disc {
  place: Point;
  radius: number;
  half: 0 | 1;
  state: "cleared" | "parted" | "open" | "junction";
}

/** One vector of a chain. Its place is null if it is off the screen. */
export interface Link {
  level: number;
  from: string;
  to: string;
  place: Place | null;
}

export interface Picture {
  angle: string;
  degrees: number;
  level: number;
  view: View;
  room: [out: number, closer: number];
  scale: number;
  edge: number;
  lines: Line[];
  marks: { edges: Edges; kind: Kind; place: Place }[];
  pair?: { edges: Edges; places: [Place | null, Place | null]; gap?: Place; start: View; goal: View };
  notes: string[];
  previous?: Line[];
  vertices?: { number: string; place: Point }[];
  chain?: Link[];
  discs?: Disc[];
  problems?: Record<string, string>;
}

export interface Contact {
  level: number;
  edges: Edges;
  kind: Kind;
}

export interface Verdict {
  angle: string;
  degrees: number;
  verdict: VerdictName;
  sentence: string;
  /** Why it is undecided, as a clause. */
  reason?: string;
  witness?: Contact;
}

/** The least distance between two edges that are not neighbours, and a pair that has it. */
export interface Gap {
  clearance: string;
  level: number;
  edges: Edges;
}

export type Clearance = Gap | { clearance: null; edges: null; reason: string };

export interface Contacts {
  contacts: Contact[];
  count?: string;
}

export interface Quantity {
  formula?: string;
  value?: string;
}

export interface Pair {
  edges: Edges;
  kind: Kind;
  s?: Quantity;
  t?: Quantity;
  ranges: { kind: Kind; angles: string; ends: string[] }[];
  note?: string;
}

export interface Span {
  from: number;
  to: number;
  verdict: VerdictName;
  reason?: string;
}

export interface AtlasAnswer {
  spans: Span[];
  /** The time ran out, so more work may settle the undecided spans. */
  unfinished: boolean;
}

/** Angles at which a level meets itself. If it is proved, no lower level does. */
export interface Bar {
  from: number;
  to: number;
  level: number;
  proved: boolean;
}

export interface Discs {
  depths: { apart: number; open: number; view: View }[];
  /** The discs of every level come apart, whatever its first letter. */
  all_part: boolean;
}
