import { charsetOf } from '../../../../core/document/content-type';
import { canDetectEncoding, createDecoder, detectEncoding } from '../../../../core/document/detect-encoding';
import { EVIDENCE_LENGTH } from '../../../../core/document/evidence';
import { recognise, type Verdict } from '../../../../core/document/recognise';
import { findHeader } from '../../../../core/http/find-header';
import { redirectLocation } from '../../../../core/http/follow-redirect';
import type { Header } from '../../../../core/http/request';
import type { Settings } from '../../../../core/settings/settings';
import { siteOf } from '../../../../core/settings/site';
import { JSON_TYPES } from '../contract/json-types';

/** What becomes of a navigation's response. */
export interface Treatment {
  /** `unsure` leaves it to the first bytes. */
  verdict: 'json' | 'unsure';
  contentType: string;
  /** The type that keeps Firefox from showing its own viewer, or from downloading. */
  retypeAs?: string;
}

/** Changing a 304 brings Firefox's own viewer back. The stored response follows it in an event of its own. */
const WITHOUT_PAGE = [204, 205, 304];
const SHOWN_AS_TEXT = /^(text\/plain|text\/html|(text|application)\/(x-)?(java|ecma)script|)\s*(;|$)/i;

const anyOf = (globs: string[]): RegExp => {
  const sources = globs.map((glob) =>
    glob.replace(/[.+]/g, '\\$&').replaceAll('?', '.').replaceAll('*', '.*'),
  );
  return new RegExp(`^(${sources.join('|') || '(?!)'})$`, 'i');
};
const JSON_PATTERNS = JSON_TYPES.map(({ types, unless }) => ({ types: anyOf(types), unless: anyOf(unless) }));

function isJsonType(contentType: string): boolean {
  const essence = contentType.replace(/\s*[;,].*/s, '');
  return JSON_PATTERNS.some(({ types, unless }) => types.test(essence) && !unless.test(essence));
}

/** Nothing for a response that is left alone. */
export function treatmentOf(
  url: string,
  status: number,
  headers: readonly Header[],
  settings: Settings,
): Treatment | undefined {
  const choice = settings.sites[siteOf(url) ?? ''];
  const isAttachment = !/^\s*($|inline|filename)/i.test(findHeader(headers, 'content-disposition') ?? '');
  if (
    choice === 'never' ||
    isAttachment ||
    WITHOUT_PAGE.includes(status) ||
    redirectLocation(status, headers)
  )
    return undefined;

  const contentType = findHeader(headers, 'content-type') ?? '';
  if (isJsonType(contentType) || (choice === 'always' && /^[^;]*\/octet-stream/i.test(contentType))) {
    // With no charset, a short stream would wait for its end. Windows-1252 maps back to the very bytes.
    const charset = /^utf-?8$/.test(charsetOf(contentType) ?? 'utf-8') ? 'utf-8' : 'windows-1252';
    const retypeAs = `text/plain; charset=${charset}`;
    return settings.retype ? { verdict: 'json', contentType, retypeAs } : undefined;
  }
  if (!SHOWN_AS_TEXT.test(contentType)) return undefined;
  const isChosen = choice === 'always' && contentType !== '' && !isHtml(contentType);
  return { verdict: isChosen ? 'json' : 'unsure', contentType };
}

export const isHtml = (contentType: string): boolean => /^text\/html/i.test(contentType);

/** Whether the first bytes of a response that is not labelled as JSON are JSON. */
export function judgeBytes(head: Uint8Array, isWhole: boolean, contentType: string): Verdict {
  if (!isWhole && !canDetectEncoding(head)) return 'unsure';
  const { name } = detectEncoding(head, charsetOf(contentType));
  const text = createDecoder(name).decode(head.subarray(0, EVIDENCE_LENGTH), { stream: true });
  if (/^\s*</.test(text)) return 'other';
  if (head.length <= EVIDENCE_LENGTH) return recognise(text, isWhole, contentType);
  // Bytes that are not ASCII make fewer characters, which would be taken for a short text.
  return recognise(text.padStart(EVIDENCE_LENGTH), false, contentType);
}
