import { isProblem, type Problem, type Query, send } from "./api";
import { byId, complain, make } from "./dom";

async function readFile(response: Response): Promise<File | Problem> {
  const name = /filename="(.*)"/.exec(response.headers.get("Content-Disposition") ?? "")?.[1];
  return name ? new File([await response.blob()], name) : response.json();
}

/** Makes a button fetch a file and then save it, so that a refusal shows on the page. */
export function offer(id: string, route: string, query: () => Query): void {
  const button = byId<HTMLButtonElement>(id);
  button.addEventListener("click", async () => {
    if (button.ariaBusy === "true") return;
    button.ariaBusy = "true";
    const file = await send(route, query(), readFile);
    button.ariaBusy = "false";
    complain("downloads", isProblem(file) ? file.error : "");
    if (isProblem(file)) return;
    const link = Object.assign(make("a", ""), { href: URL.createObjectURL(file), download: file.name });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  });
}
