import { cpSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { startDemoApi } from '../../fixtures/demo-api';
import { createReloader } from '../../scripts/browser/reload-extension';
import { withHeadlessBrowser } from '../../scripts/browser/show';
import { attach, evaluate } from '../../scripts/browser/tab';
import { DIST } from '../install-package';
import { temporaryFolder } from '../temporary-folder';
import { eventually } from './support/eventually';

describe('npm run dev', () => {
  it('runs each new build in the tab that is open', async () => {
    const [extension, api] = [temporaryFolder(), await startDemoApi()];
    cpSync(DIST, extension, { recursive: true });
    await withHeadlessBrowser(async (browser) => {
      const url = `${api.origin}/sample`;
      const reload = createReloader(browser, extension, url);
      for (const build of ['first', 'second']) {
        writeFileSync(
          path.join(extension, 'content.js'),
          `document.documentElement.dataset.build='${build}'`,
        );
        await reload();
        await eventually(async () => {
          const { targetInfos } = await browser.session.send('Target.getTargets');
          const tabs = targetInfos.filter((target) => target.url === url);
          expect(tabs).to.have.length(1);
          const tab = await attach(browser, tabs[0].targetId);
          expect(await evaluate(tab, () => document.documentElement.dataset.build)).to.equal(build);
        });
      }
    }).finally(api.close);
  });
});
