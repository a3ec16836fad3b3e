import { IncomingDocument } from '../../../core/document/incoming-document';
import { jsonText } from '../../../core/json/write-json';

const bytesOf = (body) => (typeof body === 'string' ? Buffer.from(body) : body);

/** Reads a body as the viewer does, in chunks of these sizes in turn, asking for the status after each. */
export function read(body, { contentType = 'application/json', sizes = [Infinity], ends = true } = {}) {
  const bytes = bytesOf(body);
  const document = new IncomingDocument({ contentType });
  for (let at = 0, turn = 0; at < bytes.length; turn++) {
    document.write(bytes.subarray(at, (at += sizes[turn % sizes.length])));
    document.catchUp();
    document.status();
  }
  if (ends) document.end();
  return document;
}

export const minified = ({ index }) => (index.rowCount > 0 ? jsonText(index) : '');

/** All that a user could see of a document. How often it was read anew is not part of that. */
export function outcomeOf(document) {
  const { offsets, tags, rowCount } = document.index;
  return {
    status: { ...document.status(), reading: 0 },
    offsets: [...offsets.subarray(0, rowCount)],
    tags: [...tags.subarray(0, rowCount)],
    json: minified(document),
  };
}

export function isCalledValid(document) {
  const { rowCount, faults, notices } = document.status();
  return rowCount > 0 && faults.length + notices.length === 0;
}

export function isJson(text) {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
