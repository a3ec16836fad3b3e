import { createContext } from 'preact';
import type { OpenDocument } from './connection/open-document';

/** What the page around a document view can do for its commands. */
export interface DocumentHost {
  /** On a site's page, the document that the browser navigated to: the only one that the page may see. */
  pageDocument?: OpenDocument;
  /** Opens or closes the editor of the request that gave the document. */
  resend?: () => unknown;
  /** Opens a request editor with this JSON as the body. Nothing is sent. */
  editAsBody?: (json: string) => unknown;
}

export const HostContext = createContext<DocumentHost>({});
