/** Why there is no answer. */
export interface Problem {
  error: string;
  /** The first field to mend, if one is at fault. */
  field?: string;
  /** A message for each field to mend. */
  problems?: Record<string, string>;
}

export function isProblem(answer: object): answer is Problem {
  return "error" in answer;
}

/** Words a problem for a place other than its field, which shows the message itself. */
export function explain({ error, field }: Problem): string {
  const names: Record<string, string> = { angle: "angle", level: "level", folds: "fold word", pair: "pair" };
  const name = names[field ?? ""];
  return name ? `This needs a valid ${name}.` : error;
}
