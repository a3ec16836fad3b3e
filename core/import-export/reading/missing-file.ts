import type { Body, Part } from '../../http/request';
import type { Notes } from './notes';

// Commands and collections name files on a disk, which an extension cannot read unless the user picks them.

export function baseName(path: string): string {
  return path.split(/[\\/]/).at(-1) ?? path;
}

/** The row is switched off, so that an empty file is never sent in place of the real one. */
export function missingPart(name: string, path: string, type: string, notes: Notes): Part {
  notes.add(`The file "${path}" is not included. Choose it for the field "${name}" and switch the row on.`);
  return { name, value: '', enabled: false, file: { fileName: baseName(path), type, base64: '' } };
}

export function missingBody(path: string, notes: Notes): Body {
  notes.add(`The file "${path}" is not included. Choose it under Body.`);
  return { kind: 'file' };
}
