// The answers in words: the verdicts, the contacts and the chosen pair.
import type { Contact, Contacts, Pair, Verdict } from "./answers";
import type { Atlas } from "./atlas";
import type { Camera } from "./camera";
import { abridge, byId, make } from "./dom";
import { describePair } from "./formulas";
import { connectPanel } from "./panel";
import type { Store } from "./store";

export class Findings {
  private readonly notYet = make("p", "aside");
  private firstLevel = 0;

  constructor(
    private readonly store: Store,
    private readonly camera: Camera,
    atlas: Atlas,
  ) {
    connectPanel<Verdict>(store, {
      id: "verdict",
      route: "verdict",
      live: true,
      query: ({ angle, folds }) => ({ angle, folds }),
      describe: (answer, _, current) => {
        if (current) atlas.point(answer.degrees);
        return this.describeVerdict(answer);
      },
      failed: () => atlas.point(Number.NaN),
    });
    connectPanel<Verdict>(store, {
      id: "limit",
      route: "limit",
      query: ({ angle, folds }) => ({ angle, folds }),
      describe: ({ verdict, sentence }) => [make("p", `swatch ${verdict}`, shorten(sentence))],
    });
    connectPanel<Contacts>(store, {
      id: "contacts",
      route: "contacts",
      query: ({ angle, level, folds }) => ({ angle, level, folds }),
      describe: (answer, { level = "" }) => this.list(answer, level.trim()),
    });
    connectPanel<Pair>(store, {
      id: "facts",
      route: "pair",
      query: ({ angle, level, folds, pair }) => (pair.trim() ? { angle, level, folds, pair } : null),
      describe: describePair,
    });
    store.listen((change, cause) => {
      const chosen = store.state.pair !== "";
      if (cause === "arrival" || (chosen && "pair" in change))
        byId<HTMLDetailsElement>("facts").open = chosen;
      if ("level" in change) this.compareLevels();
      for (const button of document.querySelectorAll<HTMLElement>(".contact")) this.highlight(button);
    });
  }

  private describeVerdict({ angle, verdict, sentence, witness }: Verdict): Node[] {
    const headline = `${abridge(angle)}° ${verdict === "intersects" ? verdict : `is ${verdict}`}`;
    const proved = make("span", "aside", verdict === "undecided" ? "" : "proved");
    const parts = [
      make("p", `headline swatch ${verdict}`, headline, " ", proved),
      make("p", "", shorten(sentence)),
    ];
    this.firstLevel = witness?.level ?? 0;
    this.compareLevels();
    return witness ? [...parts, this.button(witness), this.notYet] : parts;
  }

  /** Keeps the verdict from being read as one on a lower level that is drawn. */
  private compareLevels(): void {
    const { level } = this.store.state;
    const lower = /^\d+$/.test(level) && Number(level) < this.firstLevel;
    this.notYet.textContent = lower ? `Level ${level}, drawn here, has no contact yet.` : "";
  }

  private list({ contacts, count }: Contacts, level: string): Node[] {
    let summary = `Level ${level} has ${count === "0" ? "none" : abridge(count ?? "")}.`;
    if (count === undefined) summary = `The first ${contacts.length} of level ${level}:`;
    else if (count !== String(contacts.length)) summary += ` The first ${contacts.length}:`;
    const rows = contacts.map((contact) => make("li", "", this.button(contact)));
    return [make("p", "", summary), make("ul", "", ...rows)];
  }

  private button(contact: Contact): HTMLElement {
    const edges = make("span", "edges", contact.edges.map((edge) => abridge(edge, 14)).join(" and "));
    const button = make("button", `contact ${contact.kind}`, edges, make("span", "kind", contact.kind));
    button.type = "button";
    button.title = "Fly to this contact";
    button.dataset.contact = `${contact.level}:${contact.edges}`;
    button.addEventListener("click", () => this.camera.visit(String(contact.level), contact.edges));
    this.highlight(button);
    return button;
  }

  private highlight(button: HTMLElement): void {
    const { level, pair } = this.store.state;
    button.ariaCurrent = String(button.dataset.contact === `${level}:${pair}`);
  }
}

/** Abridges each long number or word of a sentence. */
function shorten(sentence: string): string {
  return sentence.replace(/\S{25,}/g, (word) => abridge(word));
}
