import { utf8ByteString } from '../../http/base64';
import type { SnippetRequest } from './snippet-request';
import { lineLiterals, stringLiteral } from './string-literal';

const quote = (text: string): string => stringLiteral(text, 'javascript');

/** A script for Node or a browser's console. The body is a string, never an object, so no number is rounded. */
export function fetchSnippet(request: SnippetRequest): string {
  const { method, url, headers, body, useCookies, followRedirects } = request;
  const options = [`method: ${quote(method)},`];
  if (headers.length > 0) {
    options.push(
      'headers: {',
      // fetch takes a header's value as bytes, one to a character.
      ...headers.map(({ name, value }) => `  ${quote(name)}: ${quote(utf8ByteString(value))},`),
      '},',
    );
  }
  if (body) options.push(`body: ${bodyExpression(body)},`);
  options.push(`credentials: "${useCookies ? 'include' : 'omit'}",`);
  if (!followRedirects) options.push('redirect: "manual",');
  return [
    `const response = await fetch(${quote(url)}, {`,
    ...options.map((line) => `  ${line}`),
    '});',
    'console.log(response.status, await response.text());',
  ].join('\n');
}

function bodyExpression(body: NonNullable<SnippetRequest['body']>): string {
  if ('base64' in body) return `Uint8Array.from(atob("${body.base64}"), (byte) => byte.charCodeAt(0))`;
  return lineLiterals(body.text, 'javascript').join(' +\n    ');
}
