import { decoderFor } from '../document/content-type';
import { escapeForPattern } from '../search/search-query';
import type { Work } from '../work';
import type { CallBody, Side } from './call-source';

/** The first match in a call, with the text around it. */
export interface BodyHit {
  side: Side;
  before: string;
  match: string;
  after: string;
}

const SLICE_BYTES = 1 << 19;
const [CONTEXT_BEFORE, CONTEXT_AFTER] = [20, 120];
/** A character can take six as an escape, and a colon can have white space around it. */
const overlapFor = (text: string): number => text.length * 6 + 200;

function spellingsOf(character: string): string {
  if (/[a-z\d]/i.test(character)) return character;
  const asEscape = (text: string): string =>
    text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  const spellings = new Set([
    character === '/' ? '\\/' : JSON.stringify(character).slice(1, -1),
    character,
    asEscape(character.toLowerCase()),
    asEscape(character.toUpperCase()),
  ]);
  return `(?:${[...spellings].map(escapeForPattern).join('|')})`;
}

/** Finds a text in bodies as the viewer's search does in rows: in any case, through escapes, and as `"id": 150`. */
export class BodySearch {
  private readonly pattern: RegExp;

  constructor(private readonly text: string) {
    const source = text.replace(/("?\s*:\s*)|[^]/gu, (token, colon?: string) => {
      if (!colon) return spellingsOf(token);
      const asWritten = [...token].map(spellingsOf).join('');
      // Whoever leaves out the key's quotes leaves out the value's too.
      return `(?:${asWritten}|"\\s*:\\s*${token.startsWith('"') ? '' : '"?'})`;
    });
    this.pattern = new RegExp(source, 'i');
  }

  *find(bodies: Partial<Record<Side, CallBody>>): Work<BodyHit | undefined> {
    for (const side of ['response', 'request'] as const) {
      const body = bodies[side];
      const found = body && (yield* this.findIn(body));
      if (found) return { side, ...found };
    }
    return undefined;
  }

  private *findIn({ bytes, contentType }: CallBody): Work<Omit<BodyHit, 'side'> | undefined> {
    const isWide = bytes[0] === 0xff && bytes[1] === 0xfe;
    const decoder = isWide ? new TextDecoder('utf-16le') : decoderFor(contentType);
    let text = '';
    for (let at = 0; at < bytes.length; at += SLICE_BYTES) {
      if (at > 0) yield at / bytes.length;
      const slice = bytes.subarray(at, at + SLICE_BYTES);
      text = text.slice(-overlapFor(this.text)) + decoder.decode(slice, { stream: true });
      const found = this.pattern.exec(text);
      if (!found) continue;
      const end = found.index + found[0].length;
      return {
        before: excerpt(text, found.index - CONTEXT_BEFORE, found.index),
        match: excerpt(text, found.index, end),
        after: excerpt(text, end, end + CONTEXT_AFTER),
      };
    }
    return undefined;
  }
}

/** A copy on one line. A mere slice would keep all of the text in memory. */
const excerpt = (text: string, from: number, to: number): string =>
  [...text.slice(Math.max(0, from), to).replace(/\s+/g, ' ')].join('');
