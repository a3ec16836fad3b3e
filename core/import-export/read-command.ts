import type { RequestDraft } from '../http/request';
import { usesVariables } from '../http/variables';
import { readCurl } from './curl/read-curl';
import { readFetch } from './fetch/read-fetch';
import { commandKind, trimCommand } from './is-command';

/** As written, or with cmd's and curl's escapes between. */
const DOUBLE_BRACE = /\{[\^\\]*\{/;

export interface ReadCommand {
  request: RequestDraft;
  /** What could not be carried over or was guessed, a sentence each. */
  notes: string[];
}

/** Reads a cURL command or a fetch call. Nothing in it is run. Throws an error that names what is wrong. */
export function readCommand(text: string): ReadCommand {
  const kind = commandKind(text);
  if (!kind) throw new Error('This is neither a cURL command nor a fetch call.');
  const notes = new Set<string>();
  const request = (kind === 'curl' ? readCurl : readFetch)(trimCommand(text), notes);
  // A site chose this text, so a `{{token}}` in it must not draw on the user's secrets.
  if (isFromBrowser(request) && DOUBLE_BRACE.test(text) && usesVariables(request)) {
    request.literalBraces = true;
    notes.add('This was copied from a browser, so its {{braces}} are sent as written, not filled in.');
  }
  return { request, notes: [...notes] };
}

function isFromBrowser({ headers }: RequestDraft): boolean {
  return headers.some(({ name, value }) => /^sec-(?:fetch|ch)-/i.test(name) || value.startsWith('Mozilla/'));
}
