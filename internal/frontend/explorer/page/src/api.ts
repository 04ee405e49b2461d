// Asks the routes, and tells the user while they cannot be reached.
import { byId } from "./dom";
import type { Problem } from "./problem";
import type { Reply } from "./reply";
import { transport } from "./transport";

export type Query = Record<string, string>;

const retryAfter = 1000;

/** Sends a request, and sends it again until it is answered. It rejects only if it is aborted. */
export async function send(route: string, query: Query, signal: AbortSignal): Promise<Reply> {
  const given = Object.entries(query).filter(([, value]) => value !== "");
  for (;;) {
    try {
      const reply = await transport.send(`api/${route}?${new URLSearchParams(given)}`, signal);
      tellOutage("");
      return reply;
    } catch {
      signal.throwIfAborted();
      tellOutage(transport.whenUnreachable);
      await new Promise((resolve) => setTimeout(resolve, retryAfter));
    }
  }
}

function tellOutage(message: string): void {
  if (byId("outage").textContent !== message) byId("outage").textContent = message;
}

export function read<T>({ body }: Reply): T | Problem {
  return JSON.parse(new TextDecoder().decode(body));
}

/** Returns a function that asks one route for JSON. An aborted request gives a problem. */
export function asker<T>(route: string): (query: Query, signal: AbortSignal) => Promise<T | Problem> {
  return (query, signal) => send(route, query, signal).then(read<T>, (cause) => ({ error: String(cause) }));
}
