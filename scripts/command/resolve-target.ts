import { statSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const LOCAL_HOST = /^(localhost|\d+(\.\d+){3}|\[[\da-f:]+\])(:\d+)?([/?#]|$)/i;
const HOST_WITH_PORT_OR_PATH = /^[a-z\d-]+(:\d+([/?#]|$)|(\.[a-z\d-]+)+(:\d+|\/))/i;

/** The URL for what was typed: a file in `folder`, a URL, or an address without its scheme. */
export function resolveTarget(target: string, folder: string): string {
  if (/^(https?|file):\/\//i.test(target)) return checked(target);
  const file = path.resolve(folder, target);
  const found = statSync(file, { throwIfNoEntry: false });
  if (found?.isDirectory()) throw new Error(`${target} is a folder. Name a file in it.`);
  if (found) return pathToFileURL(file).href;
  if (LOCAL_HOST.test(target)) return checked(`http://${target}`);
  if (HOST_WITH_PORT_OR_PATH.test(target)) return checked(`https://${target}`);
  throw new Error(`There is no file ${file}. To open a URL, start it with http:// or https://.`);
}

function checked(url: string): string {
  if (!URL.canParse(url)) throw new Error(`${url} is not a valid URL.`);
  return new URL(url).href;
}
