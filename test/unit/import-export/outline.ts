const row = ({ name, value, enabled = true }) => `${enabled ? '' : '# '}${name}: ${value}`;

function bodyLines(body) {
  if (body.kind === 'none') return [];
  if (body.kind === 'multipart')
    return body.parts.map(
      (part) => `part ${row(part.file ? { ...part, value: `<${part.file.fileName}>` } : part)}`,
    );
  if (body.kind === 'graphql') return [`graphql ${body.query} ${body.variables}`.trim()];
  return [`${body.kind} ${body.text ?? body.missingPath}`];
}

/** A request as lines that can be checked by eye. */
export function outline({ method, url, headers, auth, body }) {
  const hasAuth = auth.kind !== 'none' && auth.kind !== 'inherit';
  const credentials = ['token', 'username', 'password'].flatMap((name) => auth[name] || []);
  return [
    `${method} ${url}`,
    ...headers.map(row),
    ...(hasAuth ? [['auth', auth.kind, ...credentials].join(' ')] : []),
    ...bodyLines(body),
  ];
}
