import { type Query, read, send } from "./api";
import { byId, complain, make } from "./dom";
import { connectPanel } from "./panel";
import type { Problem } from "./problem";
import type { Stage } from "./stage";
import { drawingOf } from "./state";
import type { Store } from "./store";

function save(file: File): void {
  const link = Object.assign(make("a", ""), { href: URL.createObjectURL(file), download: file.name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Makes a button fetch a file and then save it, so that a refusal shows on the page. */
function offer(id: string, route: string, query: () => Query): void {
  const button = byId<HTMLButtonElement>(id);
  button.addEventListener("click", async () => {
    if (button.ariaBusy === "true") return;
    button.ariaBusy = "true";
    const reply = await send(route, query(), new AbortController().signal);
    button.ariaBusy = "false";
    const name = /filename="(.*)"/.exec(reply.disposition)?.[1];
    complain("downloads", name ? "" : read<Problem>(reply).error);
    if (name) save(new File([reply.body], name));
  });
}

/** Offers the file for a plotter, and tells beforehand how it comes out on the paper. */
function connectPlotter(store: Store, subject: () => Query): void {
  const [paper, pen] = [byId<HTMLInputElement>("paper"), byId<HTMLInputElement>("pen")];
  const query = () => {
    const rounded = String(store.state.show.includes("rounded"));
    return { ...subject(), paper: paper.value, pen: pen.value, rounded };
  };
  offer("save-plot", "plot", () => ({ ...query(), format: "svg" }));
  const refresh = connectPanel<{ notes: string[] }>(store, {
    id: "plot",
    route: "plot",
    query,
    describe: ({ notes }) => notes.map((note) => make("p", "aside", note)),
  });
  for (const field of [paper, pen]) field.addEventListener("input", refresh);
}

export function connectDownloads(store: Store, stage: Stage): void {
  const { state } = store;
  const subject = () => ({ angle: state.angle, level: state.level, folds: state.folds });
  for (const format of ["svg", "png", "pdf", "tex"]) {
    offer(`save-${format}`, "figure", () => {
      const { width, height } = stage.size;
      return { ...drawingOf(state), width: String(width), height: String(height), format };
    });
  }
  for (const format of ["markdown", "latex"]) {
    offer(`save-${format}`, "derivation", () => ({ ...subject(), pair: state.pair, format }));
  }
  offer("save-contacts", "contacts", () => ({ ...subject(), format: "csv" }));
  offer("save-certificate", "certificate", subject);
  connectPlotter(store, subject);
  store.listen((_, cause) => {
    if (cause !== "page") complain("downloads");
  });
}
