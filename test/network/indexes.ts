/** Text as the arcs of an index, after its length (RFC 2578 section 7.7). */
export const named = (...texts: string[]) =>
  texts.map((text) => [text.length, ...Buffer.from(text)].join('.')).join('.');
