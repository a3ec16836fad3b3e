import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAllTests } from './root-hooks';

/** An empty folder outside the checkout, deleted when the tests end. */
export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'verbatim-json-test-')));
  afterAllTests.push(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}
