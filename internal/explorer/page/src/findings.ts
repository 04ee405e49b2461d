// The answers in words: the verdict, the contacts and the chosen pair.
import { type Contact, type Contacts, Feed, isProblem, type Pair, type Verdict } from "./api";
import { abridge, byId, make } from "./dom";
import { describePair } from "./formulas";
import type { State } from "./state";

/** A feed that fills the body of a section, which fades while it is out of date. */
function section<T extends object>(id: string, route: string, describe: (answer: T) => Node[]): Feed<T> {
  const body = byId(`${id}-body`);
  return new Feed<T>(
    route,
    () => body.setAttribute("aria-busy", "true"),
    (answer) => {
      body.setAttribute("aria-busy", "false");
      if (!isProblem(answer)) body.replaceChildren(...describe(answer));
      else if (answer.field) body.replaceChildren(make("p", "aside", `This needs a valid ${answer.field}.`));
      else body.replaceChildren(make("p", "problem", answer.error));
    },
  );
}

export class Findings {
  private readonly verdict = section<Verdict>("verdict", "verdict", (answer) => this.describeVerdict(answer));
  private readonly contacts = section<Contacts>("contacts", "contacts", (answer) => this.list(answer));
  private readonly pair = section<Pair>("facts", "pair", describePair);

  constructor(
    private readonly state: State,
    private readonly picked: (contact: Contact) => void,
  ) {}

  refresh(): void {
    const pause = 60;
    const { angle, level, pair } = this.state;
    this.verdict.follow({ angle }, pause);
    this.contacts.follow({ angle, level }, pause);
    if (pair.trim()) {
      this.pair.follow({ angle, level, pair }, pause);
    } else {
      this.pair.stop();
      byId("facts-body").ariaBusy = "false";
      byId("facts-body").replaceChildren(make("p", "aside", "Choose a contact, or type two edges."));
    }
    for (const button of document.querySelectorAll<HTMLElement>(".contact")) this.highlight(button);
  }

  private describeVerdict({ angle, verdict, witness }: Verdict): Node[] {
    const headline = `${abridge(angle)}° ${verdict === "intersects" ? verdict : `is ${verdict}`}`;
    const meaning = {
      intersects: `The curve first meets itself at level ${witness?.level}:`,
      simple: "The curve does not meet itself at any level.",
      undecided: "The search reached its last level with neither verdict proved.",
    }[verdict];
    const parts = [make("p", `headline ${verdict}`, headline), make("p", "", meaning)];
    return witness ? [...parts, this.button(witness)] : parts;
  }

  private list({ contacts, count }: Contacts): Node[] {
    const level = `Level ${this.state.level.trim()}`;
    let summary = `${level} has ${count === "0" ? "none" : abridge(count ?? "")}.`;
    if (count === undefined) summary = `The first ${contacts.length} of ${level.toLowerCase()}:`;
    else if (count !== String(contacts.length)) summary += ` The first ${contacts.length}:`;
    const rows = contacts.map((contact) => make("li", "", this.button(contact)));
    return [make("p", "", summary), make("ul", "", ...rows)];
  }

  private button(contact: Contact): HTMLElement {
    const edges = make("span", "edges", contact.edges.map((edge) => abridge(edge, 22)).join(" and "));
    const button = make("button", `contact ${contact.kind}`, edges, make("span", "kind", contact.kind));
    button.type = "button";
    button.title = "Fly to this contact";
    button.dataset.contact = `${contact.level}:${contact.edges}`;
    button.addEventListener("click", () => this.picked(contact));
    this.highlight(button);
    return button;
  }

  private highlight(button: HTMLElement): void {
    button.ariaCurrent = String(button.dataset.contact === `${this.state.level}:${this.state.pair}`);
  }
}
