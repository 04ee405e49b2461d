// A part of the page that shows the answer of one route.
import { asker, type Query } from "./api";
import { byId, make } from "./dom";
import { Feed } from "./feed";
import { explain, isProblem } from "./problem";
import type { State } from "./state";
import type { Store } from "./store";

export interface Panel<T> {
  /** Its answer goes into the element ID-body. */
  id: string;
  route: string;
  live?: boolean;
  /** The question for a state, or null for none. */
  query(state: State): Query | null;
  describe(answer: T, query: Query, current: boolean): Node[];
  /** Called when there is no answer to describe. */
  failed?(): void;
}

/**
 * Keeps a panel up to date with the state. One that is folded away asks nothing.
 * It returns a function to call when the query changes for another reason.
 */
export function connectPanel<T extends object>(store: Store, panel: Panel<T>): () => void {
  const body = byId(`${panel.id}-body`);
  const details = body.closest("details");
  const feed = new Feed<Query, T>({
    element: body,
    live: panel.live,
    ask: asker(panel.route),
    show: (answer, query, current) => {
      if (!isProblem(answer)) {
        body.replaceChildren(...panel.describe(answer, query, current));
        return;
      }
      body.replaceChildren(
        make("p", explain(answer) === answer.error ? "problem" : "aside", explain(answer)),
      );
      panel.failed?.();
    },
  });
  const refresh = () => {
    const query = details?.open === false ? null : panel.query(store.state);
    feed.follow(query);
    if (!query) body.replaceChildren();
  };
  store.listen(refresh);
  details?.addEventListener("toggle", refresh);
  return refresh;
}
