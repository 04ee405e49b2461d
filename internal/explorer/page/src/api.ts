// The server's answers, and the way to ask for them.
import type { View } from "./view";

export type Kind = "none" | "cross" | "touch" | "overlap";
export type VerdictName = "simple" | "intersects" | "undecided";
export type Edges = [string, string];
/** The two ends of a segment, in pixels from the middle, with y upward. */
export type Place = [number, number, number, number];

export interface Picture {
  angle: string;
  degrees: number;
  view: View;
  room: [out: number, closer: number];
  scale: number;
  edge: number;
  lines: { along: number; steps: number[] }[];
  marks: { edges: Edges; kind: Kind; place: Place }[];
  pair?: { edges: Edges; places: [Place | null, Place | null]; start: View; goal: View };
  notes: string[];
}

export interface Contact {
  level: number;
  edges: Edges;
  kind: Kind;
}

export interface Verdict {
  angle: string;
  verdict: VerdictName;
  witness?: Contact;
}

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
  level?: number;
}

export type Query = Record<string, string>;

/** Why there is no answer, and which field to mend if one is at fault. */
export interface Problem {
  error: string;
  field?: string;
}

export function isProblem(answer: object): answer is Problem {
  return "error" in answer;
}

/** Sends a request, and reads a good answer with read. It never throws. */
export async function send<T>(
  route: string,
  query: Query,
  read: (response: Response) => Promise<T>,
  signal?: AbortSignal,
): Promise<T | Problem> {
  try {
    const headers = { Prefer: "status=200" };
    const response = await fetch(`api/${route}?${new URLSearchParams(query)}`, { signal, headers });
    return response.ok ? await read(response) : { error: await response.text() };
  } catch {
    return { error: "The server does not answer: start dragoncross serve again." };
  }
}

export function ask<T>(route: string, query: Query, signal: AbortSignal): Promise<T | Problem> {
  return send<T>(route, query, (response) => response.json(), signal);
}

/** A route of which only the latest answer matters. */
export class Feed<T> {
  private asked = "";
  private running = new AbortController();
  private timer = 0;

  constructor(
    private readonly route: string,
    private readonly stale: () => void,
    private readonly show: (answer: T | Problem) => void,
  ) {}

  /** Asks after a pause, unless the query is the last one again. */
  follow(query: Query, pause: number): void {
    const asked = JSON.stringify(query);
    if (asked === this.asked) return;
    this.stop();
    this.asked = asked;
    const { signal } = this.running;
    this.timer = setTimeout(async () => {
      const answer = await ask<T>(this.route, query, signal);
      if (!signal.aborted) this.show(answer);
    }, pause);
  }

  /** Cancels the request, which also stops the server's work on it. */
  stop(): void {
    clearTimeout(this.timer);
    this.running.abort();
    this.running = new AbortController();
    this.asked = "";
    this.stale();
  }
}
