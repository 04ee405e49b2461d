/** What a route sends back, by either transport. */
export interface Reply {
  /** The header Content-Disposition, which only a download has. */
  disposition: string;
  body: ArrayBuffer;
}

/** A reply in the form in which a route refuses. */
export function refusal(error: string): Reply {
  return { disposition: "", body: new TextEncoder().encode(JSON.stringify({ error })).buffer };
}
