import type { SnippetRequest } from './snippet-request';
import { lineLiterals, stringLiteral } from './string-literal';

const quote = (text: string): string => stringLiteral(text, 'python');

/** A script for Python 3's standard library. Not urllib, which renames headers and hands tokens on in a redirect. */
export function pythonSnippet({ method, url, headers, body }: SnippetRequest): string {
  const { protocol, host, origin, href } = new URL(url);
  const options = [`${quote(method)},`, `${quote(href.slice(origin.length))},`];
  if (headers.length > 0) {
    options.push(
      'headers={',
      ...headers.map(({ name, value }) => `    ${quote(name)}: ${headerValue(value)},`),
      '},',
    );
  }
  if (body) options.push(`body=${bodyExpression(body)},`);
  return [
    ...(body && 'base64' in body ? ['import base64'] : []),
    'import http.client',
    '',
    `connection = http.client.${protocol === 'https:' ? 'HTTPS' : 'HTTP'}Connection(${quote(host)})`,
    'connection.request(',
    ...options.map((line) => `    ${line}`),
    ')',
    'response = connection.getresponse()',
    'print(response.status, response.read().decode(errors="replace"))',
  ].join('\n');
}

/** As text, a value would go out in Latin-1. */
function headerValue(value: string): string {
  return /[^ -~]/.test(value) ? `${quote(value)}.encode()` : quote(value);
}

function bodyExpression(body: NonNullable<SnippetRequest['body']>): string {
  if ('base64' in body) return `base64.b64decode("${body.base64}")`;
  const lines = lineLiterals(body.text, 'python');
  const text =
    lines.length > 1 ? `(\n${lines.map((line) => `        ${line}\n`).join('')}    )` : lines.join('');
  return `${text}.encode()`;
}
