import { readFileSync, realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';

const LONGEST_WRAPPER = 20_000;

function snapName(executable: string): string | undefined {
  // Each snap's command is a link to the one program `snap`.
  if (path.basename(realpathSync(executable)) === 'snap') return path.basename(executable);
  // Ubuntu's `chromium-browser` is a script that starts the snap.
  if (statSync(executable).size > LONGEST_WRAPPER) return undefined;
  return /^\s*exec\s+"?\/snap\/bin\/([\w-]+)/m.exec(readFileSync(executable, 'utf8'))?.[1];
}

/** Where a browser that is a snap may keep files. It sees no hidden folder at the top of home, nor /tmp or /usr. */
export function snapFolder(executable: string): string | undefined {
  const name = snapName(executable);
  return name && path.join(homedir(), 'snap', name, 'common');
}
