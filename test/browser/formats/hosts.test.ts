import { expect } from 'chai';
import { temporaryFolder } from '../../temporary-folder';
import { eventually } from '../support/eventually';
import { launchExtension, sharedExtension } from '../support/extension';
import { expectShown } from './driver';

const BODY = '{"a":"pin"}';
const ROWS = ['{', '"a": "pin"'];
const CSP = 'content-security-policy';
const GUARDS = {
  'a policy that allows nothing': {
    [CSP]: "default-src 'none'; frame-ancestors 'none'",
    'x-frame-options': 'DENY',
  },
  'a sandbox': { [CSP]: "sandbox; default-src 'none'" },
  'a sandbox that allows the origin': { [CSP]: 'sandbox allow-same-origin' },
  'Trusted Types': { [CSP]: "require-trusted-types-for 'script'; trusted-types 'none'" },
  'cross-origin isolation': {
    'cross-origin-opener-policy': 'same-origin',
    'cross-origin-embedder-policy': 'require-corp',
  },
};

async function expectViewer(viewer) {
  await expectShown(viewer, { rows: ROWS });
  await viewer.getByRole('searchbox', { name: 'Search' }).fill('pin');
  await viewer.getByRole('status').getByText('1 of 1').waitFor();
}

describe('hosts', () => {
  let extension, api;
  before(async () => ({ api } = extension = await sharedExtension()));

  for (const [name, headers] of Object.entries(GUARDS))
    it(`works under ${name}, which stays in force`, async () => {
      const url = api.serve(BODY, headers);
      const page = await extension.context.newPage();
      const response = await page.goto(url);
      const isSandboxed = name.includes('sandbox');
      await expectViewer(isSandboxed ? page : page.frameLocator('iframe'));
      expect(page.url()).to.equal(url);
      expect(response.headers()).to.include(headers);
      if (!headers[CSP]) expect(await page.evaluate('crossOriginIsolated')).to.equal(true);
    });

  it('works on plain http with third-party cookies blocked, and after the service worker was stopped', async () => {
    const args = [
      '--host-resolver-rules=MAP shop.test 127.0.0.1',
      '--no-proxy-server',
      '--test-third-party-cookie-phaseout',
    ];
    const own = await launchExtension({ args });
    try {
      const { page, viewer } = await own.view(api.serve(BODY).replace('127.0.0.1', 'shop.test'));
      await expectViewer(viewer);
      expect(await page.evaluate('isSecureContext')).to.equal(false);
      await own.stopServiceWorker(page);
      await page.goto(api.serve(BODY, { 'content-type': 'text/plain' }));
      await expectViewer(viewer);
      await eventually(async () =>
        expect(await viewer.getByRole('button', { name: '200' }).count()).to.equal(1),
      );
    } finally {
      await own.context.close();
    }
  });

  it('works in incognito', async () => {
    const profile = temporaryFolder();
    const first = await launchExtension({ profile });
    try {
      // The switch in the extension's details, which takes effect at the next start.
      const details = await first.open('chrome://extensions', {});
      await details.evaluate(
        (extensionId) =>
          chrome.developerPrivate.updateExtensionConfiguration({ extensionId, incognitoAccess: true }),
        new URL(first.extensionOrigin).host,
      );
    } finally {
      await first.context.close();
    }
    const own = await launchExtension({ profile });
    try {
      const opened = own.context.waitForEvent('page');
      const [serviceWorker] = own.context.serviceWorkers();
      await serviceWorker.evaluate(() => chrome.windows.create({ incognito: true, url: 'about:blank' }));
      const page = await opened;
      await page.goto(api.serve(BODY));
      await expectViewer(page.frameLocator('iframe'));
      expect(await page.frames()[1].evaluate(() => chrome.extension.inIncognitoContext)).to.equal(true);
    } finally {
      await own.context.close();
    }
  }).timeout(120_000);
});
