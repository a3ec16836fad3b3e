import type { OpenDocument } from './connection/open-document';

/** What stands in for each document that the user reopened with another encoding. It outlasts the view. */
export const reopened = new WeakMap<OpenDocument, OpenDocument>();
