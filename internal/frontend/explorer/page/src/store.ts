// Holds the state, tells the parts of the page of each change, and keeps the browser's history.
import { readState, type State, spellState } from "./state";

/** A run of changes by one gesture is one entry in the history. */
export type Gesture = "view" | "atlas" | "slider" | "level" | "depth";

/** An arrival is a whole new state: from the address, Back, Forward or the tour. */
export type Cause = "arrival" | "user" | "page";

type Listener = (change: Partial<State>, cause: Cause) => void;

export class Store {
  readonly state: State;
  /** Whether the last arrival named the range of the atlas. */
  atlasGiven = false;
  private readonly listeners: Listener[] = [];
  private gesture?: Gesture;
  private timer = 0;

  /** An empty address stands for the address start. */
  constructor(private readonly start: string) {
    this.state = readState(location.hash || start);
    addEventListener("popstate", () => this.load());
  }

  listen(listener: Listener): void {
    this.listeners.push(listener);
  }

  /** Shows what the address says. */
  load(): void {
    const hash = location.hash || this.start;
    this.gesture = undefined;
    this.atlasGiven = hash.includes("atlas=");
    this.apply(readState(hash), "arrival");
  }

  /** Follows a link within the page. */
  go(hash: string): void {
    this.remember();
    history.pushState(null, "", hash);
    this.load();
  }

  /** A change by the user, which Back undoes. */
  act(change: Partial<State>, gesture?: Gesture): void {
    const [before, after] = [spellState(this.state), spellState({ ...this.state, ...change })];
    if (before !== after && (!gesture || gesture !== this.gesture)) {
      this.remember();
      history.pushState(null, "", after);
      this.gesture = gesture;
    }
    this.apply(change, "user");
  }

  /** Begins an entry in the history for an animation, whose changes the page will make. */
  beginEntry(): void {
    this.remember();
    history.pushState(null, "", location.hash);
    this.gesture = undefined;
  }

  /** A change by the page. Back undoes it together with the user's last change. */
  update(change: Partial<State>): void {
    this.apply(change, "page");
  }

  private apply(change: Partial<State>, cause: Cause): void {
    Object.assign(this.state, change);
    // Browsers limit how often the address may change.
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.remember(), 120);
    for (const listener of this.listeners) listener(change, cause);
  }

  private remember(): void {
    clearTimeout(this.timer);
    const hash = spellState(this.state);
    if (hash !== location.hash) history.replaceState(null, "", hash);
  }
}
