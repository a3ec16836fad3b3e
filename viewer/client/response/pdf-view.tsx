import type { JSX } from 'preact';
import { formatBytes } from '../../../core/format-quantity';
import { Button } from '../../ui/button';
import { EmptyState } from '../../ui/message';

/** The type is ours, not the server's, so that the tab can never be a page with the extension's rights. */
function openInTab(blob: Blob): void {
  // The tab may be reloaded or saved from at any time, so the URL lives as long as this page.
  open(URL.createObjectURL(blob.slice(0, blob.size, 'application/pdf')), '_blank', 'noopener');
}

/** A PDF can hold links and scripts, so the browser's viewer gets it only on a click. */
export function PdfView({ blob, isWhole }: { blob: Blob; isWhole: boolean }): JSX.Element {
  const view = (
    <Button look="primary" disabled={!isWhole} onClick={() => openInTab(blob)}>
      View PDF
    </Button>
  );
  return (
    <EmptyState title="A PDF document" actions={view}>
      {formatBytes(blob.size)}
      {isWhole ? '. It opens in a new tab, with no second request.' : ' so far.'}
    </EmptyState>
  );
}
