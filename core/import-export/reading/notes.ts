/** Collects what could not be carried over or was guessed, a sentence each. */
export interface Notes {
  add(note: string): unknown;
}

export const UNHEARD: Notes = { add: () => undefined };

const EXCERPT_LENGTH = 40;

/** The start of a user's text, short enough to name it in a sentence. */
export function excerpt(text: string): string {
  const line = text.trim().replace(/\s+/g, ' ');
  return line.length > EXCERPT_LENGTH ? `${line.slice(0, EXCERPT_LENGTH)}…` : line;
}

/** Names an offset in a text as people count: "line 2, column 7". */
export function describePlace(text: string, offset: number): string {
  const lines = text.slice(0, offset).split('\n');
  return `line ${lines.length}, column ${(lines.at(-1) ?? '').length + 1}`;
}

/** A variable of a shell or a script becomes one of ours, so that the request is not sent with a hole in it. */
export function variableFor(name: string, written: string, notes: Notes): string {
  notes.add(`${written} became the variable {{${name}}}. Give it a value in an environment, or replace it.`);
  return `{{${name}}}`;
}
