import type { RequestDraft } from '../http/request';
import { fillVariables, usesVariables, type Variables } from '../http/variables';
import { readCurl } from './curl/read-curl';
import { describeUnknownPaste } from './describe-paste';
import { readFetch } from './fetch/read-fetch';
import { commandKind, trimCommand } from './is-command';
import { readPowerShell } from './powershell/read-powershell';
import { readRawHttp } from './raw-http/read-raw-http';

/** As written, or with cmd's and curl's escapes between. */
const DOUBLE_BRACE = /\{[\^\\]*\{/;
const READERS = { curl: readCurl, fetch: readFetch, powershell: readPowerShell };

export interface ReadCommand {
  request: RequestDraft;
  /** What could not be carried over or was guessed, a sentence each. */
  notes: string[];
}

/**
 * Reads a request that was copied as a command, as code or as HTTP. Nothing in it is run. Throws an error that names
 * what is wrong. `variables` are those in force, by which a body's template is told from the user's own variables.
 */
export function readCommand(text: string, variables?: Variables): ReadCommand {
  const kind = commandKind(text);
  if (!kind) throw new Error(describeUnknownPaste(trimCommand(text)));
  const notes = new Set<string>();
  const request = kind === 'http' ? readRawHttp(text, notes) : READERS[kind](trimCommand(text), notes);
  if (!DOUBLE_BRACE.test(text) || !usesVariables(request)) return { request, notes: [...notes] };
  // A site chose this text, so a `{{token}}` in it must not draw on the user's secrets.
  if (isFromBrowser(request)) {
    request.literalBraces = true;
    notes.add('This was copied from a browser, so its {{braces}} are sent as written, not filled in.');
  } else if (variables && holdsTemplate(request, text, variables)) {
    request.literalBraces = true;
    notes.add(
      'The {{braces}} in the body name none of your variables, so they are sent as written. Options can change that.',
    );
  }
  return { request, notes: [...notes] };
}

function isFromBrowser({ headers }: RequestDraft): boolean {
  return headers.some(({ name, value }) => /^sec-(?:fetch|ch)-/i.test(name) || value.startsWith('Mozilla/'));
}

/** Braces in the body alone, all written by the author and none with a value, are the server's to fill. */
function holdsTemplate(request: RequestDraft, text: string, variables: Variables): boolean {
  if (usesVariables({ ...request, body: { kind: 'none' } })) return false;
  const names = fillVariables(request, new Map(), new Map()).unknown;
  const written = new Set(
    Array.from(text.replace(/[\^\\]/g, '').matchAll(/\{\{([^{}]+)\}\}/g), ([, name = '']) => name.trim()),
  );
  return names.every((name) => written.has(name) && !variables.has(name) && !name.startsWith('$'));
}
