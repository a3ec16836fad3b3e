// A driver's key events go straight to the page. Only real ones show where the focus is, and what the browser does.
import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { expect } from 'chai';
import { startDemoApi } from '../../../fixtures/demo-api';
import { awaitInstall } from '../../../scripts/browser/await-install';
import { launchBrowser, loadExtension } from '../../../scripts/browser/launch-browser';
import { evaluate, openTab } from '../../../scripts/browser/tab';
import { DIST } from '../../install-package';
import { temporaryFolder } from '../../temporary-folder';
import { SANDBOX } from '../query/ask';
import { skipWithout, startDisplay } from '../support/display';
import { eventually } from '../support/eventually';

const D = Object.fromEntries(Array.from({ length: 300 }, (_, at) => [`k${at}`, at]));
const TO_PDF = { version: 2, recentDestinations: [{ id: 'Save as PDF', origin: 'local', account: '' }] };

describe('real keys in a real window', () => {
  let display, api, browser, saved;
  const run = async (program, ...args) => (await promisify(execFile)(program, args, display)).stdout;
  const press = (...keys) => run('xdotool', 'key', '--delay', '60', ...keys);

  before(async function () {
    skipWithout(this, 'Xvfb', 'xdotool', 'pdftotext');
    [display, api, saved] = [await startDisplay(), await startDemoApi(), temporaryFolder()];
    const profile = temporaryFolder();
    const folder = { default_directory: saved };
    const printing = { print_preview_sticky_settings: { appState: JSON.stringify(TO_PDF) } };
    mkdirSync(path.join(profile, 'Default'));
    writeFileSync(
      path.join(profile, 'Default/Preferences'),
      JSON.stringify({ download: folder, savefile: folder, printing }),
    );
    browser = await launchBrowser({
      profile,
      headless: false,
      flags: [
        `--display=${display.env.DISPLAY}`,
        '--ozone-platform=x11',
        '--window-position=0,0',
        '--window-size=1280,900',
        '--disable-gpu',
        '--password-store=basic',
        '--kiosk-printing',
      ],
    });
    await awaitInstall(browser, await loadExtension(browser.session, DIST));
    // With no window manager, the keys go where the pointer is.
    await run('xdotool', 'mousemove', '900', '600');
  });
  after(async () => {
    await Promise.all([browser?.close(), api?.close()]);
    display?.close();
  });

  for (const [host, headers] of Object.entries({ 'in a frame': {}, 'under a sandbox': SANDBOX }))
    it(`copy, save and print all of a document that was typed into the address bar, ${host}`, async () => {
      const tab = await openTab(browser);
      const inViewer = (act) => evaluate([...tab.frames].at(-1), act);
      const shows = (pattern) =>
        eventually(async () =>
          expect(await inViewer(() => document.documentElement.innerText)).to.match(pattern),
        );
      const newFile = async (key, ending) => {
        const known = readdirSync(saved);
        await press(key);
        return eventually(() =>
          path.join(
            saved,
            readdirSync(saved).find((name) => name.endsWith(ending) && !known.includes(name)),
          ),
        );
      };
      await press('ctrl+l');
      await run('xdotool', 'type', api.serve(JSON.stringify(D), headers));
      await press('Delete', 'Return');
      await shows(/Resend with edits.*"k1"/s);

      await press('ctrl+a', 'ctrl+c');
      await shows(/Selection copied/);
      const file = await newFile('ctrl+s', '.json');
      await eventually(() => expect(readFileSync(file, 'utf8')).to.equal(JSON.stringify(D)));
      const pdf = await newFile('ctrl+p', '.pdf');
      const printed = await eventually(() => run('pdftotext', pdf, '-'));
      expect(printed.match(/"k\d+": \d+/g)).to.have.length(300);
      expect(printed).not.to.match(/Resend|Copy path/);

      await tab.navigate(api.serve('<!doctype html><textarea></textarea>', { 'content-type': 'text/html' }));
      await eventually(async () => {
        await evaluate(tab.session, () => document.querySelector('textarea').select());
        await press('ctrl+v');
        expect(await evaluate(tab.session, () => document.querySelector('textarea').value)).to.equal(
          JSON.stringify(D, null, 2),
        );
      });
    });
});
