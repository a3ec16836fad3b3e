import { withJsonBody } from '../../../core/http/change-body';
import { createRequest, type RequestDraft } from '../../../core/http/request';
import type { StoredExchange } from '../../../core/saved/history';
import { callLibrary, encodeEntry } from './library-client';

type Opener = (request: RequestDraft, stored?: StoredExchange) => void;

let openHere: Opener | undefined;

/** The workbench calls this, so that what it opens itself needs no new browser tab. */
export function openRequestsWith(opener: Opener): void {
  openHere = opener;
}

/** Shows a request in the workbench's editor, with a response if one is given. Nothing is sent. */
export async function openInWorkbench(request: RequestDraft, stored?: StoredExchange): Promise<void> {
  if (openHere) return openHere(request, stored);
  await callLibrary((library, lend) =>
    library.openInWorkbench(request, stored && encodeEntry({ id: crypto.randomUUID(), ...stored }, lend)),
  );
}

/** Starts a request for JSON that came from no URL, such as a file's. */
export const postInWorkbench = (json: string): Promise<void> =>
  openInWorkbench(withJsonBody(createRequest({ method: 'POST' }), json));
