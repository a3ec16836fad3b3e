import path from 'node:path';

const ADOPT = path.resolve(import.meta.dirname, '../../viewer/ui/adopt-styles.ts');

/** Turns a style sheet into a module that adopts it: no request at start-up, and no page's CSP can block it. */
export default function cssLoader(source) {
  const compact = source.replace(/\/\*[^]*?\*\//g, '').replace(/\s*\n\s*/g, ' ');
  return `import { adoptStyles } from ${JSON.stringify(ADOPT)};\nadoptStyles(${JSON.stringify(compact)});`;
}
