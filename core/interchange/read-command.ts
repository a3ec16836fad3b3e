import type { RequestDraft } from '../http/request';
import { readCurl } from './curl/read-curl';
import { readFetch } from './fetch/read-fetch';
import { commandKind, trimCommand } from './is-command';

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
  return { request, notes: [...notes] };
}
