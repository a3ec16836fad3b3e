import { encodeStrictly } from '../../http/encoded-pairs';
import { decodeUtf8 } from '../../bytes';
import type { Body, Part } from '../../http/request';
import { baseName, missingBody, missingPart } from '../reading/missing-file';
import type { Notes } from '../reading/notes';
import { fileBody } from '../reading/recorded-request';
import type { CurlOption } from './curl-options';

export const DATA_OPTIONS = ['data', 'data-ascii', 'data-binary', 'data-raw', 'data-urlencode', 'json'];
export const FORM_OPTIONS = ['form', 'form-string'];

/** What curl's data options add up to: text, or a file. `input` is what the command is fed as `@-`. */
export function readData(options: CurlOption[], input: Uint8Array | undefined, notes: Notes): string | Body {
  let text = '';
  for (const { name, value } of options) {
    let piece = name === 'data-urlencode' ? encodeData(value, notes) : value;
    if (value.startsWith('@') && name !== 'data-raw' && name !== 'data-urlencode') {
      if (value !== '@-' || !input) return missingData(value.slice(1), options.length > 1, notes);
      const fed = decodeUtf8(input);
      if (fed === undefined) return fileBody(input);
      piece = name === 'data' || name === 'data-ascii' ? fed.replace(/[\r\n]/g, '') : fed;
    }
    text += text && name !== 'json' ? `&${piece}` : piece;
  }
  return text;
}

function missingData(path: string, hasMore: boolean, notes: Notes): Body {
  if (hasMore) notes.add('Data given beside a file was left out.');
  return missingBody(path === '-' ? 'standard input' : path, notes);
}

/** The forms of `--data-urlencode` and `--url-query`: `content`, `=content`, `name=content` and `name@file`. */
export function encodeData(value: string, notes: Notes): string {
  const [, name = '', content = value] = /^([^=]*)=([^]*)$/.exec(value) ?? [];
  if (!value.includes('=') && value.includes('@')) {
    const [field = '', path = ''] = value.split('@');
    notes.add(`The file "${path}" is not included. Paste its text as the field's value.`);
    return field && `${field}=`;
  }
  return (name && `${name}=`) + encodeStrictly(content).replaceAll('%20', '+');
}

export function readFormPart({ name: option, value: written }: CurlOption, notes: Notes): Part {
  const [, name, content = ''] = /^([^=]*)=([^]*)$/.exec(written) ?? [];
  if (name === undefined) throw new Error(`The form field "${written}" needs a value, as in name=value.`);
  if (option === 'form-string') return { name, value: content, enabled: true };
  const [, sigil, quoted, bare = '', settings = ''] =
    /^([@<]?)(?:"((?:[^"\\]|\\[^])*)"|([^;]*))([^]*)$/.exec(content) ?? [];
  const value = quoted?.replace(/\\(["\\])/g, '$1') ?? bare.trim();
  const setting = (key: string): string | undefined =>
    new RegExp(`;\\s*${key}="?([^;"]*)`).exec(settings)?.[1];
  if (sigil === '@') {
    const part = missingPart(name, value, setting('type') ?? '', notes);
    return { ...part, file: part.file && { ...part.file, fileName: setting('filename') ?? baseName(value) } };
  }
  if (sigil) notes.add(`The file "${value}" is not included. Paste its text as the field "${name}".`);
  else if (settings) notes.add(`The field "${name}" is sent as plain text, without "${settings}".`);
  return { name, value: sigil ? '' : value, enabled: !sigil };
}
