import { decodeString } from '../json/decode-string';
import type { Path } from '../json/path';
import { decodeFragment, parsePointer } from '../json/path-syntax';

export const NAME = String.raw`[\p{L}_$][\p{L}\p{N}_$]*`;
export const QUOTED = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;

const STEP = new RegExp(String.raw`\??\.(${NAME})|\.(${QUOTED})|(?:\??\.)?\[(?:(\d+)|(${QUOTED}))\]`, 'uy');
const FIRST_NAME = new RegExp(`^${NAME}`, 'u');

export const unquote = (quoted: string): string => decodeString(quoted.slice(1, -1));

function readSteps(text: string): Path | undefined {
  const path: Path = [];
  for (STEP.lastIndex = 0; STEP.lastIndex < text.length;) {
    const [step, name, dotted, position, bracketed = ''] = STEP.exec(text) ?? [];
    if (!step) return undefined;
    path.push(name ?? (position ? Number(position) : unquote(dotted ?? bracketed)));
  }
  return path;
}

/** A JSON Pointer, also as a link's fragment. */
function readPointer(text: string): Path | undefined {
  if (!text.startsWith('#/')) return text.startsWith('/') ? parsePointer(text) : undefined;
  return parsePointer(decodeFragment(text.slice(1)));
}

/** A path that is neither JSONPath nor jq, and so can only be meant as a place: `/a/0`, `#/a/0` or `json.a[0]`. */
export function readPlace(text: string): Path | undefined {
  return /^json\b/.test(text) ? readSteps(text.slice('json'.length)) : readPointer(text);
}

/** A jq filter that only names a node: `.a[0]["b c"]`. */
export function readJqPath(text: string): Path | undefined {
  if (text === '.') return [];
  // jq reads `\(` as the start of a filter.
  return text.startsWith('.') && !text.includes('\\(') ? readSteps(text) : undefined;
}

/** A path to one node in any syntax that the viewer copies, or without its root: `items[0].id`. */
export function readAnyPath(text: string): Path | undefined {
  if (/^\$(?![^.[])/.test(text)) return readSteps(text.slice(1));
  return readPlace(text) ?? readJqPath(text) ?? readSteps(FIRST_NAME.test(text) ? `.${text}` : text);
}
