import { decodeComponent } from './encoded-pairs';
import type { ResponseHead } from './exchange';
import { findHeader } from './find-header';

const EXTENSIONS = /json|html|svg|xml|csv|css|png|jpeg|gif|webp|avif|pdf|zip/;

/** The name to save a response under: the server's choice, or else the URL's last segment. */
export function responseFileName({ url, headers }: Pick<ResponseHead, 'url' | 'headers'>): string {
  const disposition = findHeader(headers, 'content-disposition') ?? '';
  const encoded = /filename\*=utf-8'[^']*'([^;]+)/i.exec(disposition)?.[1];
  const offered = encoded ? decodeComponent(encoded) : /filename="?([^";]+)/i.exec(disposition)?.[1];
  const segment = URL.parse(url)?.pathname.split('/').findLast(Boolean) ?? 'response';
  const name = (offered ?? decodeComponent(segment)).replace(/[\\/]/g, '_');
  const type = findHeader(headers, 'content-type')?.toLowerCase() ?? '';
  const extension = EXTENSIONS.exec(type)?.[0] ?? (type.startsWith('text/') ? 'txt' : 'bin');
  return /\.\w+$/.test(name) ? name : `${name}.${extension}`;
}
