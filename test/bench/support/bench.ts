import { readFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { formatBytes } from '../../../core/format-quantity';
import { contentTypeOf, generate } from '../../../fixtures/generate';
import { awaitInstall } from '../../../scripts/browser/await-install';
import { loadExtension } from '../../../scripts/browser/launch-browser';
import { withHeadlessBrowser } from '../../../scripts/browser/show';
import { openProbedTab } from './probed-tab';

export const KB = 1e3;
export const MB = 1e6;

/** How long Verbatim JSON and the floor may take before a measure fails. */
export const OWN_CAP = 180_000;
const WARM_UP_CAP = 20_000;
const KEPT_DOCUMENTS = 3;
/** Lets the browser finish what a new or closed tab started, so that no run pays for the one before. */
const REST = 250;

const readJson = (...steps) => JSON.parse(readFileSync(path.join(...steps), 'utf8'));

function contender(kind, folder) {
  const { name, default_locale: locale } = readJson(folder, 'manifest.json');
  const key = /^__MSG_(.+)__$/.exec(name)?.[1];
  return {
    kind,
    folder,
    name: key ? readJson(folder, '_locales', locale, 'messages.json')[key].message : name,
  };
}

/** As the browser does after 30 s idle. */
async function stopServiceWorkers({ session }) {
  await session.send('ServiceWorker.enable');
  await session.send('ServiceWorker.stopAllWorkers');
  await session.send('ServiceWorker.disable');
}

/** What each measure is given. */
export class Bench {
  ours = contender('ours', path.resolve(import.meta.dirname, '../../../dist'));
  floor = contender('floor', path.resolve(import.meta.dirname, '../floor'));
  #documents = new Map();
  #results = new Map();

  constructor(options, api, report) {
    Object.assign(this, { options, api, report });
    this.peers = options.peers.map((folder) => contender('peer', folder));
  }

  /** Each of these gives what the flags chose, or else the measure's own default. */
  shapes = (...usual) => this.options.shapes ?? usual;
  sizes = (...usual) => this.options.sizes ?? usual;
  runs = (usual) => this.options.runs ?? usual;

  label = (shape, bytes) => `${shape}, ${formatBytes(bytes).replace('.0 ', ' ')}`;
  capOf = ({ kind }) => (kind === 'peer' ? this.options.cap : OWN_CAP);

  /** Measures once, however many measures ask. */
  once(key, measure) {
    if (!this.#results.has(key)) this.#results.set(key, measure());
    return this.#results.get(key);
  }

  document(shape, bytes) {
    const key = `${shape} ${bytes}`;
    const body = this.#documents.get(key) ?? generate(shape, bytes);
    this.#documents.delete(key);
    this.#documents.set(key, body);
    for (const old of [...this.#documents.keys()].slice(0, -KEPT_DOCUMENTS)) this.#documents.delete(old);
    return body;
  }

  /** A new URL each time, so that nothing cached or remembered helps. The bytes are ready before it is asked for. */
  url(shape, bytes) {
    this.document(shape, bytes);
    return this.api.route(({ response }) => {
      response.writeHead(200, { 'content-type': contentTypeOf(shape), 'content-length': bytes });
      response.end(this.document(shape, bytes));
    });
  }

  /** Runs `use` in a new browser that has only this extension, after it has shown one small document. */
  withBrowser(contender, use) {
    return withHeadlessBrowser(async (browser) => {
      const origin = await loadExtension(browser.session, contender.folder);
      if (contender.kind !== 'peer') await awaitInstall(browser, origin);
      const { targetInfos } = await browser.session.send('Target.getTargets');
      for (const { targetId, url } of targetInfos)
        if (url.endsWith('/welcome.html')) await browser.session.send('Target.closeTarget', { targetId });

      const open = async (url, { isAsleep = false, ...options } = {}) => {
        const { kind } = contender;
        const lookUntil = kind === 'peer' ? 'rows' : 'tree';
        const tab = await openProbedTab(browser, { findRows: kind !== 'floor', lookUntil, ...options });
        if (isAsleep) await stopServiceWorkers(tab);
        await pause(REST);
        tab.go(url);
        return tab;
      };
      /** Opens a document, and waits until it is whole. A peer's is whole when its rows appear. */
      const load = async (url, { cap = this.capOf(contender), ...options } = {}) => {
        const tab = await open(url, options);
        const whole = await tab.timeTo(contender.kind === 'peer' ? 'rows' : 'whole', cap);
        if (whole === Infinity && contender.kind !== 'peer')
          throw new Error(`${contender.name} did not finish in ${cap / 1000} s.`);
        return { tab, whole, rows: tab.saw('rows') ? await tab.timeTo('rows', cap) : whole };
      };

      const warmUp = await load(this.url('records', 10 * KB), { cap: WARM_UP_CAP });
      if (warmUp.whole === Infinity) throw new Error(`${contender.name} shows no rows for a 10 KB document.`);
      await warmUp.tab.close();
      return use({ browser, origin, open, load });
    });
  }
}
