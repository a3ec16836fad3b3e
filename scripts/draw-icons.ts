import { readFile, writeFile } from 'node:fs/promises';
import { withHeadlessBrowser } from './browser/show';
import { evaluate, openTab } from './browser/tab';
import { runProgram } from './run-program';

const ICONS = new URL('../icons/', import.meta.url);
/** Each size with its clear margin. The stores ask for 96 px of artwork in the largest. */
const MARGINS = new Map([
  [16, 0],
  [32, 0],
  [48, 2],
  [128, 16],
]);

/** Runs in the page. */
async function drawPng(svg: string, size: number, margin: number): Promise<string> {
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
  await image.decode();
  const canvas = Object.assign(document.createElement('canvas'), { width: size, height: size });
  canvas.getContext('2d')?.drawImage(image, margin, margin, size - 2 * margin, size - 2 * margin);
  return canvas.toDataURL().replace(/^.*,/, '');
}

await runProgram(() =>
  withHeadlessBrowser(async (browser) => {
    const svg = await readFile(new URL('icon.svg', ICONS), 'utf8');
    const { session } = await openTab(browser);
    for (const [size, margin] of MARGINS)
      await writeFile(
        new URL(`${size}.png`, ICONS),
        await evaluate(session, drawPng, svg, size, margin),
        'base64',
      );
  }),
);
