import { ENCODINGS } from '../../../core/document/encodings';
import type { EncodingCalls } from '../../../core/messages/encoding';
import type { Feature } from '../engine/call-context';
import type { HostedDocument } from '../engine/hosted-document';

const SEARCHED_BYTES = 1 << 22;
/** Both are even, so that a wide encoding is not read from the middle of a character. */
const PREVIEW_BEFORE = 8;
const PREVIEW_BYTES = 48;

async function bytesOf({ finished, content }: HostedDocument): Promise<Blob> {
  await finished;
  if (content.lostItsBytes)
    throw new Error(
      'The browser decoded this page and kept no copy of its bytes. Use "Fetch again" or "Resend with edits" first.',
    );
  return new Blob(content.received());
}

const feature: Feature<EncodingCalls> = {
  async choices({ document }) {
    const bytes = new Uint8Array(await (await bytesOf(document)).slice(0, SEARCHED_BYTES).arrayBuffer());
    const start = Math.max(0, bytes.findIndex((byte) => byte >= 0x80) - PREVIEW_BEFORE) & ~1;
    const sample = bytes.subarray(start, start + PREVIEW_BYTES);
    const preview = (name: string): string => new TextDecoder(name).decode(sample, { stream: true });
    return {
      current: document.content.encoding,
      previews: Object.fromEntries(Object.keys(ENCODINGS).map((name) => [name, preview(name)])),
    };
  },
  reopen: async ({ document, addDocument }, encoding) =>
    addDocument(await bytesOf(document), document.content.facts.contentType, encoding),
};
export default feature;
