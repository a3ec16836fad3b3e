import type { DocumentStatus } from '../../../../core/document/document-status';
import type { OpenDocument } from './open-document';

/** Resolves once a document's status meets a condition. Never, if the document closes first. */
export function whenStatus(
  document: OpenDocument,
  isMet: (status: DocumentStatus) => boolean,
): Promise<void> {
  return new Promise((resolve) => {
    const stop = document.status.subscribe((status) => {
      if (!isMet(status)) return;
      resolve();
      queueMicrotask(() => stop());
    });
  });
}

export const whenDone = (document: OpenDocument): Promise<void> => whenStatus(document, ({ done }) => done);
