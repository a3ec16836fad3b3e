import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';

const ROOT = path.resolve(import.meta.dirname, '../..');
const read = (file) => readFileSync(path.join(ROOT, file), 'utf8');
const manifest = JSON.parse(read('manifest.json'));

const sources = ['content', 'core', 'viewer', 'worker'].flatMap((folder) =>
  readdirSync(path.join(ROOT, folder), { recursive: true })
    .filter((file) => /\.(tsx?|css)$/.test(file))
    .map((file) => ({ file: path.join(folder, file), text: read(path.join(folder, file)) })),
);
const filesWith = (pattern) => sources.filter(({ text }) => pattern.test(text)).map(({ file }) => file);

/** Each permission, and a call that needs it. */
const PERMISSIONS = {
  contextMenus: /chrome\.contextMenus\.create\(/,
  cookies: /chrome\.cookies\.getAll\(/,
  declarativeNetRequestWithHostAccess: /chrome\.declarativeNetRequest\.update\w+\(/,
  offscreen: /chrome\.offscreen\.createDocument\(/,
  scripting: /chrome\.scripting\.executeScript\(/,
  storage: /chrome\.storage\.local\.set\(/,
  unlimitedStorage: /\bopenDB[<(]/,
  webRequest: /webRequest\.onHeadersReceived\.addListener\(/,
};
const APIS_WITHOUT_PERMISSION = [
  'action',
  'devtools',
  'extension',
  'permissions',
  'runtime',
  'tabs',
  'windows',
];

/** The first Chrome with each feature: the newest ones in use, and later ones that are tempting. */
const FEATURES = [
  [123, /light-dark\(|field-sizing:/],
  [125, /\.getHTML\(|anchor-name:|position-anchor:/],
  [126, /URL\.parse\(/],
  [128, /excludedResponseHeaders|Promise\.try\(/],
  [129, /scheduler\.yield|Intl\.DurationFormat|interpolate-size:|calc-size\(|position-area:/],
  [130, /\.getKeys\(|text-wrap-(mode|style):/],
  [132, /\.bytes\(\)/],
  [134, /closedby|\.requestClose\(|Error\.isError|Symbol\.(async)?[dD]ispose/],
  [135, /Float16Array|base-select/],
  [136, /RegExp\.escape/],
  [137, /getComposedRanges/],
  [138, /(width|height): stretch|sibling-index\(/],
  [140, /\.to(Base64|Hex)\(|Uint8Array\.from(Base64|Hex)/],
  [144, /\bTemporal\./],
  [145, /\.getOrInsert|[tT]opDomains/],
];

describe('the manifest', () => {
  it('asks for these permissions and no others', () => {
    expect(manifest.permissions).to.eql(Object.keys(PERMISSIONS));
    expect(manifest.host_permissions).to.eql(['<all_urls>']);
    expect(manifest).not.to.have.any.keys(
      'optional_permissions',
      'optional_host_permissions',
      'externally_connectable',
      'sandbox',
      'update_url',
    );
  });

  for (const [permission, use] of Object.entries(PERMISSIONS))
    it(`needs ${permission}, and the manual says why`, () => {
      expect(filesWith(use)).not.to.be.empty;
      expect(read('docs/privacy.md')).to.contain(`| \`${permission}\``);
    });

  it('has a permission for every browser API in use', () => {
    const used = new Set(sources.flatMap(({ text }) => text.match(/(?<=(?<![\w./])chrome\.)\w+/g) ?? []));
    const allowed = [...manifest.permissions, ...APIS_WITHOUT_PERMISSION];
    expect([...used].filter((api) => !allowed.some((name) => name.startsWith(api)))).to.eql([]);
  });

  it('lets extension pages load no code, image, font or frame from elsewhere', () => {
    expect(manifest.content_security_policy.extension_pages.split('; ')).to.eql([
      "script-src 'self' 'wasm-unsafe-eval'",
      "img-src 'self' blob: data:",
      "font-src 'none'",
      "media-src 'none'",
      "frame-src 'none'",
      "object-src 'none'",
      "form-action 'none'",
      "base-uri 'none'",
    ]);
  });

  it('lets sites load the viewer and no other page', () => {
    expect(manifest.web_accessible_resources.flatMap(({ resources }) => resources)).to.eql([
      'viewer.html',
      'first-screen.js',
      'take-over.js',
      'in-page.js',
      'chunks/*',
    ]);
  });

  it("stores nothing where a site or the browser's sync could read it", () => {
    expect(filesWith(/storage\.sync|localStorage|sessionStorage|document\.cookie|setAccessLevel/)).to.eql([]);
  });

  it('names the lowest Chrome that has every feature in use', () => {
    const [version, feature] = FEATURES.findLast(([, pattern]) => filesWith(pattern).length > 0);
    expect(manifest.minimum_chrome_version).to.equal(String(version), filesWith(feature).join());
  });
});
