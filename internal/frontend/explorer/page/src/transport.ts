// The two ways to reach the routes: a server, or the same Go code in workers.
import { type Reply, refusal } from "./reply";
import { askWorker } from "./workers";

interface Transport {
  /** It rejects if it is aborted, or if the routes cannot be reached. */
  send(url: string, signal: AbortSignal): Promise<Reply>;
  whenUnreachable: string;
}

async function askServer(url: string, signal: AbortSignal): Promise<Reply> {
  const response = await fetch(url, { signal, headers: { Prefer: "status=200" } });
  if (!response.ok) return refusal(await response.text());
  return {
    disposition: response.headers.get("Content-Disposition") ?? "",
    body: await response.arrayBuffer(),
  };
}

const server: Transport = {
  send: askServer,
  whenUnreachable: "The server does not answer. Start dragoncross serve again, and the page will go on.",
};

const wasm: Transport = {
  send: askWorker,
  whenUnreachable: "The program could not be loaded: check the connection. The page keeps trying.",
};

/** scripts/site sets the attribute. */
export const transport = document.documentElement.dataset.transport === "wasm" ? wasm : server;
