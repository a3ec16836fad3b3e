import type { Path } from '../../../core/json/path';
import { formatPath, type PathSyntax } from '../../../core/json/path-syntax';

export const ROOT_FACES = { jsonpath: '$', javascript: 'json', jq: '.', pointer: '#' };

/** A step's face is what it adds to a path that has one before it. */
export function crumbFaces(steps: Path, syntax: PathSyntax): string[] {
  const start = formatPath([0], syntax).length;
  const faces = steps.map((step) => formatPath([0, step], syntax).slice(start));
  if (syntax === 'jq' && faces[0]) faces[0] = faces[0].replace(/^\./, '');
  return faces;
}
