import { encodeForm } from '../../http/encoded-pairs';
import { TEXT_LANGUAGES, type Body, type Part } from '../../http/request';
import { missingBody, missingPart } from '../reading/missing-file';
import { UNHEARD, type Notes } from '../reading/notes';
import { readBase64 } from '../reading/read-base64';
import { fileBody } from '../reading/recorded-request';
import { toField } from './postman-rows';
import type { PostmanBody } from './postman-schema';

function readRaw({ raw: text, options }: PostmanBody, contentType: string): Body {
  if (!text) return { kind: 'none' };
  const named = options?.raw?.language;
  if (named ? named === 'json' : /^application\/(\S+\+)?json/.test(contentType))
    return { kind: 'json', text };
  return { kind: 'text', text, language: TEXT_LANGUAGES.find((language) => language === named) ?? 'text' };
}

function readParts({ formdata }: PostmanBody, notes: Notes): Part[] {
  return formdata.flatMap((row): Part[] => {
    const { key, type, src, contentType, disabled } = row;
    if (type !== 'file') return [{ ...toField(row), ...(contentType && { type: contentType }) }];
    const paths = src.filter(Boolean);
    if (paths.length === 0) {
      const file = { fileName: '', type: contentType, base64: '' };
      return [{ ...toField(row), value: '', file, missingFile: { path: '', enabled: !disabled } }];
    }
    return paths.map((path) => ({
      ...missingPart(key, path, contentType, disabled ? UNHEARD : notes),
      missingFile: { path, enabled: !disabled },
    }));
  });
}

function readFile({ file }: PostmanBody, notes: Notes): Body {
  const { src = '', content = '' } = file ?? {};
  if (src) return { ...missingBody(src, notes), kind: 'file', missingPath: src };
  return content ? fileBody(readBase64(content, "A body's file")) : { kind: 'none' };
}

export function readPostmanBody(body: PostmanBody, contentType: string, notes: Notes): Body {
  switch (body.disabled ? 'none' : body.mode) {
    case '':
    case 'none':
      return { kind: 'none' };
    case 'raw':
      return readRaw(body, contentType);
    case 'urlencoded': {
      const fields = body.urlencoded.map(toField);
      if (fields.length === 0) return { kind: 'none' };
      const text = encodeForm(fields.filter(({ enabled }) => enabled));
      return { kind: 'form', text, disabled: fields.filter(({ enabled }) => !enabled) };
    }
    case 'formdata':
      return body.formdata.length > 0
        ? { kind: 'multipart', parts: readParts(body, notes) }
        : { kind: 'none' };
    case 'graphql':
      return body.graphql ? { kind: 'graphql', ...body.graphql } : { kind: 'none' };
    case 'file':
      return readFile(body, notes);
    default:
      notes.add(`A body of the mode "${body.mode}" is not supported, and was left out.`);
      return { kind: 'none' };
  }
}
