import { findHeader } from '../../http/find-header';
import { UNPRINTABLE, type SnippetRequest } from './snippet-request';

/** Linux refuses an argument of over 128 KiB, and a character takes up to three bytes. */
const LONGEST_ARGUMENT = 40_000;
const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\' };

/** A command for bash or zsh. */
export function curlSnippet({ method, url, headers, body, login, followRedirects }: SnippetRequest): string {
  const lines = [`curl ${quote(url)}`];
  if (/[[\]{}]/.test(url)) lines.push('--globoff');
  // A method that is named would be kept after a 302, where a browser changes to GET.
  if (method === 'HEAD') lines.push('--head');
  else if (method !== (body ? 'POST' : 'GET')) lines.push(`--request ${quote(method)}`);
  if (followRedirects) lines.push('--location');
  if (login)
    lines.push(
      login.awsScope ? `--aws-sigv4 ${quote(login.awsScope)}` : '--digest',
      `--user ${quote(login.user)}`,
    );
  if (findHeader(headers, 'accept-encoding')) lines.push('--compressed');
  for (const { name, value } of headers)
    lines.push(`--header ${quote(value ? `${name}: ${value}` : `${name};`)}`);
  if (body && findHeader(headers, 'content-type') === undefined) lines.push("--header 'Content-Type:'");

  let feed = '';
  if (body && 'base64' in body) feed = `printf %s ${quote(body.base64)} | base64 --decode | `;
  else if (body && body.text.length > LONGEST_ARGUMENT) feed = `printf %s ${quote(body.text)} | `;
  else if (body) lines.push(`--data-raw ${quote(body.text)}`);
  if (feed) lines.push('--data-binary @-');
  return feed + lines.join(' \\\n  ');
}

function quote(text: string): string {
  if (/^[A-Z]+$/.test(text)) return text;
  if (text.replaceAll('\n', '').search(UNPRINTABLE) < 0) return `'${text.replaceAll("'", "'\\''")}'`;
  // Bytes, because what `\u` gives depends on the shell's locale and version.
  return `$'${text.replace(/[\\']/g, escapeBytes).replace(UNPRINTABLE, escapeBytes)}'`;
}

function escapeBytes(character: string): string {
  const bytes = Array.from(
    new TextEncoder().encode(character),
    (byte) => `\\x${byte.toString(16).padStart(2, '0')}`,
  );
  return SHORT_ESCAPES[character] ?? bytes.join('');
}
