import type { Header } from './request';

/** A segment of the path that starts with a colon, as far as its first dot: `/orders/:id.json`. */
const PATH_VARIABLE = /(?<=\/):([^/.]+)/g;

function cutAtQuery(url: string): [start: string, rest: string] {
  const at = url.search(/[?#]|$/);
  return [url.slice(0, at), url.slice(at)];
}

export function pathVariableNames(url: string): string[] {
  return [...new Set(Array.from(cutAtQuery(url)[0].matchAll(PATH_VARIABLE), ([, name = '']) => name))];
}

/** One without a value stays as written. */
export function withPathValues(url: string, variables: readonly Header[] = []): string {
  if (variables.length === 0) return url;
  const [start, rest] = cutAtQuery(url);
  const valueOf = (written: string, name: string): string =>
    variables.findLast((variable) => variable.name === name)?.value || written;
  return start.replace(PATH_VARIABLE, valueOf) + rest;
}
