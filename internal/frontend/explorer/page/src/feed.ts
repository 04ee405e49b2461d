import type { Problem } from "./problem";

export interface FeedOptions<Q, T> {
  /** It shows the answers, and is marked as busy while they are out of date. */
  element: HTMLElement;
  ask(query: Q, signal: AbortSignal): Promise<T | Problem>;
  /** An answer is current if nothing else has been wanted since it was asked for. */
  show(answer: T | Problem, query: Q, current: boolean): void;
  /** A live feed keeps answering during a drag. Any other waits for a pause. */
  live?: boolean;
}

/** A feed that is not live asks after a pause of this length. */
const pause = 120;
/**
 * A live request may finish though it is stale, or a drag would show nothing new on a slow
 * machine. It is dropped once the changes have rested so long, or when it is this old.
 */
const [rest, oldest] = [400, 3000];

/** A question of which only the latest answer matters. One request runs at a time. */
export class Feed<Q, T> {
  private wanted: Q | null = null;
  private running?: { request: AbortController; since: number };
  private timer = 0;

  constructor(private readonly options: FeedOptions<Q, T>) {}

  /** Whether the last answer shown is the one that is wanted. */
  get settled(): boolean {
    return this.options.element.ariaBusy === "false";
  }

  /** Asks if the query is new, and reports whether it is. With null, it only drops what is running. */
  follow(query: Q | null): boolean {
    if (same(query, this.wanted)) return false;
    this.wanted = query;
    this.options.element.ariaBusy = String(query !== null);
    clearTimeout(this.timer);
    if (query === null) {
      this.drop();
    } else if (!this.options.live) {
      this.drop();
      this.timer = setTimeout(() => this.ask(query), pause);
    } else if (this.running) {
      const age = performance.now() - this.running.since;
      this.timer = setTimeout(() => this.ask(query), Math.min(rest, oldest - age));
    } else {
      this.ask(query);
    }
    return true;
  }

  /** Takes the current answer as that to another query, which means the same. */
  adopt(query: Q): void {
    this.wanted = query;
  }

  /** Dropping a request also stops the work on it. */
  private drop(): void {
    this.running?.request.abort();
    this.running = undefined;
  }

  private async ask(query: Q): Promise<void> {
    clearTimeout(this.timer);
    this.drop();
    const request = new AbortController();
    this.running = { request, since: performance.now() };
    const answer = await this.options.ask(query, request.signal).catch((cause) => ({ error: String(cause) }));
    if (request.signal.aborted) return;
    this.running = undefined;
    clearTimeout(this.timer);
    const current = same(query, this.wanted);
    if (current) this.options.element.ariaBusy = "false";
    else if (this.wanted !== null) this.ask(this.wanted);
    this.options.show(answer, query, current);
  }
}

function same<Q>(a: Q, b: Q): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
