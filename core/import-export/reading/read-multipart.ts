import { toBase64 } from '../../http/base64';
import type { Part } from '../../http/request';
import { missingPart } from './missing-file';
import type { Notes } from './notes';

/** The parts of a multipart form, or nothing if the table of parts could not hold all that the text says. */
export function readMultipart(text: string, contentType: string, notes: Notes): Part[] | undefined {
  const boundary = /^multipart\/form-data\s*;.*?boundary="?([^";]+)/i.exec(contentType)?.[1];
  if (!boundary || !text.startsWith(`--${boundary}`)) return undefined;
  // Windows cmd cannot hold a carriage return, so there the lines end in a line feed alone.
  const newline = text.startsWith(`--${boundary}\r`) ? '\r\n' : '\n';
  const sections = text.split(`--${boundary}`).slice(1);
  if (sections.pop()?.trim() !== '--') return undefined;
  const found: string[] = [];
  const parts = sections.map((section) => readPart(section, newline, { add: (note) => found.push(note) }));
  if (!parts.every((part) => part !== undefined)) return undefined;
  for (const note of found) notes.add(note);
  return parts;
}

const PART_HEAD =
  /^\r?\ncontent-disposition: *form-data; *name="([^"]*)"(?:; *filename="([^"]*)")?(?:\r?\ncontent-type: *(.*))?$/i;

function readPart(section: string, newline: string, notes: Notes): Part | undefined {
  const headEnd = section.indexOf(newline + newline);
  const [, quotedName, fileName, type] = PART_HEAD.exec(section.slice(0, Math.max(headEnd, 0))) ?? [];
  if (quotedName === undefined) return undefined;
  const name = unquote(quotedName);
  const content = section.slice(headEnd + 2 * newline.length, -newline.length);
  if (fileName === undefined) return type ? undefined : { name, value: content, enabled: true };
  // Browsers leave a file's bytes out of what they copy.
  if (fileName && !content) return missingPart(name, unquote(fileName), type ?? '', notes);
  const base64 = toBase64(new TextEncoder().encode(content));
  return { name, value: '', enabled: true, file: { fileName: unquote(fileName), type: type ?? '', base64 } };
}

/** Undoes the only three escapes that HTML forms put in a name. */
function unquote(name: string): string {
  return name.replace(/%(?:22|0D|0A)/g, decodeURIComponent);
}
