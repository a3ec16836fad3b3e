/** The names of a document's operations. It need not be valid yet. */
export function operationNames(query: string): string[] {
  const code = query.replace(/"""[^]*?"""|"(?:[^"\\\n]|\\.)*"|#.*/g, ' ');
  const names: string[] = [];
  let depth = 0;
  for (const [token, name] of code.matchAll(
    /[{}]|(?<![\w$])(?:query|mutation|subscription)\s+([A-Za-z_]\w*)/g,
  )) {
    if (!name) depth += token === '{' ? 1 : -1;
    else if (depth === 0) names.push(name);
  }
  return names;
}

/** A server must be told which of several operations to run. */
export function operationFor(query: string, chosen?: string): string | undefined {
  const names = operationNames(query);
  return chosen && names.includes(chosen) ? chosen : names.length > 1 ? names[0] : undefined;
}
