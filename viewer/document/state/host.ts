import { createContext } from 'preact';

/** What the page around a document view can do for its commands. */
export interface DocumentHost {
  /** Opens or closes the editor of the request that gave the document. */
  resend?: () => unknown;
}

export const HostContext = createContext<DocumentHost>({});
