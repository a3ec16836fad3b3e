import type { JsonIndex } from '../json/json-index';
import { resolvePath } from '../json/path';
import { EVERY, parseValuePath } from '../rules/value-path';

export function selectNodes(index: JsonIndex, path: string): number[] {
  const steps = path === '$' ? [] : parseValuePath(path);
  const single = steps.filter((step) => step !== EVERY);
  if (single.length < steps.length) throw new Error('The path must name one value.');
  return [resolvePath(index, single)].filter((node) => node >= 0);
}
