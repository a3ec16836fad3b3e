import type { JSX } from 'preact';
import type { Navigation } from '../../core/messages/navigation';
import type { OpenDocument } from '../document/open-document';
import { DocumentView } from '../shell/document-view';

export interface PageExchangeProps {
  /** The page's own document. */
  document: OpenDocument;
  /** Missing for local files, and until the service worker has answered. */
  navigation?: Navigation;
  /** In the page itself (CSP `sandbox`) requests and secrets stay out, so resending opens the workbench. */
  host: 'frame' | 'page';
}

export function PageExchange({ document }: PageExchangeProps): JSX.Element {
  return <DocumentView document={document} />;
}
