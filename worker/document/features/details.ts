import type { JsonIndex } from '../../../core/json/json-index';
import { Kind, type NodeId } from '../../../core/json/tag';
import type { DetailCalls, PagedText } from '../../../core/messages/details';
import type { Part } from '../../../core/tree/row';
import { partRange } from '../../../core/tree/row-text';
import { imageTypeOf, readEncodedBytes } from '../../../core/values/encoded-bytes';
import { readJwt } from '../../../core/values/jwt';
import { readNumber, readString, type Reading } from '../../../core/values/readings';
import { PAGE_BYTES, textPage } from '../../../core/values/text-page';
import type { Feature } from '../engine/call-context';

function pagedText(index: JsonIndex, node: NodeId, part: Part): PagedText {
  const [start, end] = partRange(index, node, part);
  return { firstPage: textPage(index, node, part, 0), pageCount: Math.ceil((end - start) / PAGE_BYTES) };
}

function readingsOf(kind: Kind, { firstPage, pageCount }: PagedText, key = ''): Reading[] {
  if (kind === Kind.Number && pageCount === 1) return readNumber(firstPage);
  const reading = kind === Kind.String ? readString(firstPage, key, pageCount <= 1) : undefined;
  return reading ? [reading] : [];
}

function decode(index: JsonIndex, node: NodeId): Blob {
  const encoded = readEncodedBytes(index.text(node));
  if (!encoded) throw new Error('This string starts as base64, but does not go on as base64.');
  return new Blob([encoded.bytes], { type: imageTypeOf(encoded) ?? encoded.type });
}

const feature: Feature<DetailCalls> = {
  describe({ document: { index } }, node) {
    const kind = index.kind(node);
    const key = index.hasKey(node) ? pagedText(index, node, 'key') : undefined;
    const value = index.isContainer(node) ? undefined : pagedText(index, node, 'value');
    return {
      node,
      kind,
      bytes: Math.max(0, index.valueEnd(node) - index.valueStart(node)),
      childCount: index.opens(node) ? index.childCount(node) : 0,
      key,
      value,
      readings: value ? readingsOf(kind, value, key?.firstPage) : [],
    };
  },

  page: ({ document }, node, part, page) => textPage(document.index, node, part, page),

  decode: ({ document }, node) => decode(document.index, node),

  openInner({ document: { index }, addDocument }, node, as) {
    if (as === 'encoded') return addDocument(decode(index, node));
    const text = index.text(node);
    return addDocument(as === 'jwt' ? (readJwt(text)?.payload ?? '') : text);
  },
};
export default feature;
