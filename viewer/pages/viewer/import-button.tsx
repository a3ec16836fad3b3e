import type { JSX } from 'preact';
import { handingChannel } from '../../../core/messages/importable';
import { valueChannel } from '../../../core/messages/tree';
import type { OpenDocument } from '../../document/state/connection/open-document';
import { connect } from '../../platform/connect';
import { Button } from '../../ui/button';
import { reportFailure } from '../../ui/toast';

const PIECE_BYTES = 2_000_000;

/** The document as it was read, so in UTF-8 and without any text around the JSON. */
async function handOver(document: OpenDocument): Promise<void> {
  const json = await document.use(valueChannel).json(0, '');
  const handing = connect(handingChannel);
  const id = crypto.getRandomValues(new Uint32Array(4)).join('-');
  const decoder = new TextDecoder();
  for (let start = 0; start < json.size; start += PIECE_BYTES) {
    const bytes = await json.slice(start, start + PIECE_BYTES).arrayBuffer();
    await handing.append(id, decoder.decode(bytes, { stream: true }));
  }
  await handing.open(id, document.name);
}

export function ImportButton({ document, kind }: { document: OpenDocument; kind: string }): JSX.Element {
  return (
    <Button
      look="quiet"
      icon="open"
      aria-label="Open in workbench"
      title={`Import this ${kind} in the workbench`}
      onClick={() => reportFailure(() => handOver(document))}
    >
      <span class="wide-only">Open in workbench</span>
    </Button>
  );
}
