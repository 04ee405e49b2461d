// A worker that runs the Go routes. Its first message is their compiled program, and
// each later one the address of a request. It answers every message with one.
import type { Reply } from "./reply";

// Go's loader defines the first of these, and ../../wasm/main.go the second.
declare const Go: new () => {
  importObject: WebAssembly.Imports;
  exit(code: number): void;
  run(instance: WebAssembly.Instance): Promise<void>;
};
declare function dragoncross(
  url: string,
  done: (disposition: string, body: Uint8Array<ArrayBuffer>) => void,
): void;

async function start(program: WebAssembly.Module): Promise<void> {
  // scripts/site copies the loader from the Go that builds the program.
  await import(new URL("wasm_exec.js", import.meta.url).href);
  const go = new Go();
  go.exit = (code) => reportError(new Error(`Go ended with status ${code}`));
  go.run(await WebAssembly.instantiate(program, go.importObject));
  postMessage("ready");
}

self.onmessage = ({ data }: MessageEvent<WebAssembly.Module | string>) => {
  if (typeof data !== "string") {
    start(data).catch(reportError);
    return;
  }
  dragoncross(data, (disposition, { buffer }) => {
    postMessage({ disposition, body: buffer } satisfies Reply, { transfer: [buffer] });
  });
};
