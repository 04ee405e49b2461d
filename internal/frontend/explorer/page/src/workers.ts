// Runs the routes as WebAssembly. Go has one thread there and hears nothing while it
// computes, so each request gets a worker to itself, and dropping it ends that worker.
import { type Reply, refusal } from "./reply";

/** Milliseconds that dropped work may go on. Most of it ends sooner than a new worker starts. */
const grace = 250;
const mostIdle = 4;

const idle: Worker[] = [];
let program: Promise<WebAssembly.Module> | undefined;

async function compile(): Promise<WebAssembly.Module> {
  const response = await fetch("engine.wasm.gz", { cache: "no-cache" });
  if (!response.ok) throw new Error(`engine.wasm.gz: ${response.status}`);
  const file = await response.blob();
  // Some hosts declare the file as compressed, and the browser has then unpacked it.
  const [first] = new Uint8Array(await file.slice(0, 1).arrayBuffer());
  const bytes = first === 0x1f ? file.stream().pipeThrough(new DecompressionStream("gzip")) : file;
  return WebAssembly.compile(await new Response(bytes).arrayBuffer());
}

async function load(): Promise<WebAssembly.Module> {
  program ??= compile();
  try {
    return await program;
  } catch (error) {
    program = undefined;
    throw error;
  }
}

/** Sends a worker one message, and returns the one that it sends back. */
function exchange<T>(worker: Worker, message: unknown): Promise<T> {
  return new Promise((resolve, reject) => {
    worker.onmessage = (event: MessageEvent<T>) => resolve(event.data);
    worker.onerror = (event) => {
      event.preventDefault();
      worker.terminate();
      reject(new Error(event.message));
    };
    worker.postMessage(message);
  });
}

async function start(module: WebAssembly.Module): Promise<Worker> {
  const worker = new Worker("engine.js", { type: "module" });
  await exchange(worker, module);
  return worker;
}

/** Requests that wait for a worker, in order. */
const waiting: { take(worker: Worker): void; fail(reason: unknown): void }[] = [];
let starting = false;

function release(worker: Worker): void {
  const next = waiting.shift();
  if (next) next.take(worker);
  else if (idle.length < mostIdle) idle.push(worker);
  else worker.terminate();
}

/** Starts workers one at a time, since a busy one is often free before the next is up. */
async function supply(): Promise<void> {
  if (starting) return;
  starting = true;
  try {
    while (waiting.length > 0) release(await start(await load()));
  } catch (error) {
    for (const request of waiting.splice(0)) request.fail(error);
  }
  starting = false;
}

function acquire(signal: AbortSignal): Promise<Worker> {
  const free = idle.pop();
  if (free) return Promise.resolve(free);
  return new Promise((take, fail) => {
    const request = { take, fail };
    waiting.push(request);
    signal.addEventListener("abort", () => {
      if (waiting.includes(request)) waiting.splice(waiting.indexOf(request), 1);
      fail(signal.reason);
    });
    supply();
  });
}

export async function askWorker(url: string, signal: AbortSignal): Promise<Reply> {
  signal.throwIfAborted();
  const worker = await acquire(signal);
  return new Promise((resolve, reject) => {
    let timer = 0;
    const drop = () => {
      timer = setTimeout(() => worker.terminate(), grace);
      reject(signal.reason);
    };
    signal.addEventListener("abort", drop);
    if (signal.aborted) drop();
    exchange<Reply>(worker, `/${url}`)
      .then(
        (reply) => {
          release(worker);
          resolve(reply);
        },
        () => resolve(refusal("the browser could not finish this: ask for less, or use the command line")),
      )
      .finally(() => {
        clearTimeout(timer);
        signal.removeEventListener("abort", drop);
      });
  });
}
