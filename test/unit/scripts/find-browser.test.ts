import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { findBrowser } from '../../../scripts/browser/find-browser';
import { temporaryFolder } from '../../temporary-folder';

describe('finding a browser', () => {
  let folder, env;

  function addProgram(name, mode = 0o755) {
    const file = path.join(folder, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, '', { mode });
    return file;
  }

  before(function () {
    // Elsewhere the machine's own browsers are found in their usual places.
    if (process.platform !== 'linux') this.skip();
  });

  beforeEach(() => {
    folder = temporaryFolder();
    env = { PATH: `${folder}/first:${folder}/second`, PLAYWRIGHT_BROWSERS_PATH: `${folder}/downloads` };
  });

  it('finds none among files that cannot run', () => {
    addProgram('first/chromium', 0o644);
    addProgram('second/chromium/readme');
    expect(findBrowser(env)).to.equal(undefined);
  });

  it('prefers an unbranded build, wherever it is on PATH', () => {
    addProgram('first/google-chrome');
    const chromium = addProgram('second/chromium');
    expect(findBrowser(env)).to.equal(chromium);
  });

  it('obeys the setting, as a path or a command, and names a wrong one', () => {
    addProgram('first/chromium');
    const chosen = addProgram('second/vivaldi');
    expect(findBrowser({ ...env, VERBATIM_BROWSER: chosen })).to.equal(chosen);
    expect(findBrowser({ ...env, CHROME_PATH: 'vivaldi' })).to.equal(chosen);
    expect(() => findBrowser({ ...env, VERBATIM_BROWSER: 'lynx' })).to.throw('VERBATIM_BROWSER is "lynx"');
  });

  it('falls back on the newest build that Playwright downloaded', () => {
    addProgram('downloads/chromium-999/chrome-linux/chrome');
    addProgram('downloads/chromium-1200/chrome-linux64/chrome_sandbox');
    const newest = addProgram('downloads/chromium-1200/chrome-linux64/chrome');
    expect(findBrowser(env)).to.equal(newest);
  });
});
