import type { ReportedBody } from '../../../core/http/rebuild-request';
import type { Header } from '../../../core/http/request';
import { toByteString } from '../../../core/http/base64';

const MAX_BODY_BYTES = 500_000;

/** A value that is not UTF-8 comes as bytes, and is read as Latin-1. Firefox joins `Set-Cookie` lines. */
export function reportedHeaders(headers: chrome.webRequest.HttpHeader[] = []): Header[] {
  return headers.flatMap(({ name, value, binaryValue }) =>
    (value ?? toByteString(new Uint8Array(binaryValue ?? [])))
      .split('\n')
      .map((line) => ({ name, value: line })),
  );
}

export function reportedBody(body: chrome.webRequest.OnBeforeRequestDetails['requestBody']): ReportedBody {
  if (body?.formData) {
    const all = Object.entries(body.formData).flatMap(([name, values]) =>
      values.map((value) => ({ name, value })),
    );
    const fields = all.flatMap<[string, string]>(({ name, value }) =>
      typeof value === 'string' ? [[name, value]] : [],
    );
    const size = fields.reduce((sum, [name, value]) => sum + name.length + value.length, 0);
    return fields.length < all.length || size > MAX_BODY_BYTES ? { incomplete: true } : { fields };
  }
  const [only, ...more] = body?.raw ?? [];
  if (!only) return {};
  if (!only.bytes || more.length > 0 || only.bytes.byteLength > MAX_BODY_BYTES) return { incomplete: true };
  return { bytes: new Uint8Array(only.bytes) };
}
