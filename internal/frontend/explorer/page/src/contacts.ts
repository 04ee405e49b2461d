// The panel "Contacts of this level", and the buttons that fly to a contact.
import type { Contact, Contacts } from "./answers";
import type { Camera } from "./camera";
import { abridge, make, makeButton } from "./dom";
import { connectPanel } from "./panel";
import type { State } from "./state";
import type { Store } from "./store";

function highlight(button: HTMLElement, { level, pair }: State): void {
  button.ariaCurrent = String(button.dataset.contact === `${level}:${pair}`);
}

export function contactButton({ level, edges, kind }: Contact, store: Store, camera: Camera): HTMLElement {
  const what = make("span", "what", `Edges ${abridge(edges[0], 10)} and ${abridge(edges[1], 10)}`);
  const fly = () => camera.visit(String(level), edges);
  const button = makeButton(`place ${kind}`, fly, what, make("span", "kind", kind));
  button.title = "Fly to this contact";
  button.dataset.contact = `${level}:${edges}`;
  highlight(button, store.state);
  return button;
}

function summary({ contacts, count }: Contacts, level: string): string {
  if (count === undefined) return `The first ${contacts.length} of level ${level}:`;
  const total = `Level ${level} has ${count === "0" ? "none" : abridge(count)}.`;
  return count === String(contacts.length) ? total : `${total} The first ${contacts.length}:`;
}

export function connectContacts(store: Store, camera: Camera): void {
  connectPanel<Contacts>(store, {
    id: "contacts",
    route: "contacts",
    query: ({ angle, level, folds }) => ({ angle, level, folds }),
    describe: (answer, { level = "" }) => {
      const rows = answer.contacts.map((contact) => make("li", "", contactButton(contact, store, camera)));
      return [make("p", "", summary(answer, level.trim())), make("ul", "", ...rows)];
    },
  });
  store.listen(() => {
    for (const button of document.querySelectorAll<HTMLElement>("[data-contact]")) {
      highlight(button, store.state);
    }
  });
}
