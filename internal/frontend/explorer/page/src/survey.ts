// Gathers the verdicts of the atlas, in many short requests, and keeps what is proved.
import type { AtlasAnswer, Span } from "./answers";
import { asker } from "./api";
import { isProblem, type Problem } from "./problem";
import { transport } from "./transport";

export type Range = [from: number, to: number];

/** A range is resolved into so many parts: first roughly, so that something shows soon. */
const [roughParts, finalParts] = [50, 4000];

const tooNarrow = "a gap between proved spans is narrower than the resolution; a finer one may settle more";

const ask = asker<AtlasAnswer>("atlas");

/** Returns the parts of a range that no span covers. */
function gaps([from, to]: Range, spans: Span[]): Range[] {
  const found: Range[] = [];
  let reached = from;
  for (const span of spans.filter((s) => s.to > from && s.from < to).sort((a, b) => a.from - b.from)) {
    if (span.from > reached) found.push([reached, span.from]);
    reached = Math.max(reached, span.to);
  }
  return reached < to ? [...found, [reached, to]] : found;
}

/** What is known of one folding. An angle that lies in no span is still to be worked on. */
export class Survey {
  private readonly proved: Span[] = [];
  /** What the search has given up on, at the resolution of the present range. */
  private undecided: Span[] = [];
  private readonly shipped: Promise<unknown>;

  /** It calls changed whenever more is known. */
  constructor(
    readonly folds: string,
    private readonly changed: () => void,
  ) {
    const isDragon = /^\s*L*\s*$/i.test(folds);
    const spans = isDragon ? transport.dragonSpans() : Promise.resolve([]);
    this.shipped = spans.then((spans) => this.proved.push(...spans));
  }

  get spans(): Span[] {
    return [...this.undecided, ...this.proved];
  }

  /** Puts the undecided angles back to be worked on, as another range needs. */
  reopen(): void {
    this.undecided = [];
  }

  /** Works until no angle of the range is left, and returns the problem if there is one. */
  async complete(range: Range, signal: AbortSignal): Promise<Problem | object> {
    await this.shipped;
    const resolution = (range[1] - range[0]) / finalParts;
    for (let mostParts = roughParts; !signal.aborted; mostParts = finalParts) {
      this.changed();
      const open = gaps(range, this.spans);
      if (open.length === 0) break;
      for (const gap of open) {
        const problem = await this.narrow(gap, resolution, mostParts, signal);
        if (problem) return problem;
      }
    }
    return {};
  }

  private async narrow(gap: Range, resolution: number, mostParts: number, signal: AbortSignal) {
    const [from, to] = gap;
    const parts = Math.min(Math.round((to - from) / resolution), finalParts);
    if (parts <= 1) {
      this.undecided.push({ from, to, verdict: "undecided", reason: tooNarrow });
      return undefined;
    }
    const query = { range: `${from}..${to}`, folds: this.folds, parts: String(Math.min(parts, mostParts)) };
    const answer = await ask(query, signal);
    if (isProblem(answer)) return answer;
    const proved = answer.spans.filter((span) => span.verdict !== "undecided");
    if (answer.unfinished && proved.length === 0 && mostParts === finalParts) {
      return { error: "The atlas needs more time: give dragoncross serve a longer --request-time." };
    }
    this.proved.push(...proved);
    if (parts <= mostParts && !answer.unfinished) {
      this.undecided.push(...answer.spans.filter((span) => span.verdict === "undecided"));
    }
    this.changed();
    return undefined;
  }
}
