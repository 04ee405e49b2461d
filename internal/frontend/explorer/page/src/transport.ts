// The two ways to reach the routes: a server, or the same Go code in workers.
import type { Span } from "./answers";
import { type Reply, refusal } from "./reply";
import { askWorker } from "./workers";

interface Transport {
  /** It rejects if it is aborted, or if the routes cannot be reached. */
  send(url: string, signal: AbortSignal): Promise<Reply>;
  whenUnreachable: string;
  /** Returns verdicts on the dragon that need no request. */
  dragonSpans(): Promise<Span[]>;
}

async function askServer(url: string, signal: AbortSignal): Promise<Reply> {
  const response = await fetch(url, { signal, headers: { Prefer: "status=200" } });
  if (!response.ok) return refusal(await response.text());
  return {
    disposition: response.headers.get("Content-Disposition") ?? "",
    body: await response.arrayBuffer(),
  };
}

/** Reads what the checker found the shipped certificates to prove, when scripts/site ran it. */
async function certifiedSpans(): Promise<Span[]> {
  type Statement = { claims: { from: string; to: string; verdict: Span["verdict"] }[] };
  const statements: Statement[] = await (await fetch("atlas.json")).json();
  const claims = statements.flatMap((statement) => statement.claims);
  return claims.map(({ from, to, verdict }) => ({ from: Number(from), to: Number(to), verdict }));
}

const server: Transport = {
  send: askServer,
  dragonSpans: async () => [],
  whenUnreachable: "The server does not answer. Start dragoncross serve again, and the page will go on.",
};

const wasm: Transport = {
  send: askWorker,
  dragonSpans: () => certifiedSpans().catch(() => []), // the routes can work them out too
  whenUnreachable: "The program could not be loaded: check the connection. The page keeps trying.",
};

/** scripts/site sets the attribute. */
export const transport = document.documentElement.dataset.transport === "wasm" ? wasm : server;
