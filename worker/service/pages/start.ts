import { typeOfFile } from '../../../core/document/content-type';
import { recognise } from '../../../core/document/recognise';
import { frameChannel, hostChannel, pageChannel } from '../../../core/messages/page';
import { SETTINGS_KEY, withDefaults, type Settings, type SiteChoice } from '../../../core/settings/settings';
import { onInstalled } from '../install/on-installed';
import { forgetFrame, trustFrame, type Sender } from '../messaging/sender-role';
import { serve } from '../messaging/serve';
import { platform } from '../platform/current';
import { hasControls, serveKeeping } from './keeping';
import { keepPlace, placeAt } from './places';
import { resumePages } from './resume-pages';

/** By tab. A frame proves itself within moments, and a service worker that was just called is not stopped. */
const secrets = new Map<number, string>();

let settings: Promise<Settings> | undefined;

function readSettings(): Promise<Settings> {
  settings ??= chrome.storage.local.get(SETTINGS_KEY).then((stored) => withDefaults(stored[SETTINGS_KEY]));
  return settings;
}

async function choiceFor({ url = '' }: Sender): Promise<SiteChoice | undefined> {
  // Not `sender.origin`, which is opaque under a sandbox.
  const { protocol, host } = new URL(url.replace(/^blob:(?=http)/, ''));
  return (await readSettings()).sites[`${protocol}//${host}`];
}

function tabOf(sender: Sender): number {
  if (sender.tab?.id === undefined) throw new Error('This call must come from a tab.');
  return sender.tab.id;
}

async function inject(sender: Sender, file: string): Promise<void> {
  const target = { tabId: tabOf(sender), documentIds: [sender.documentId ?? ''] };
  await chrome.scripting.executeScript({ target, files: [file], injectImmediately: true });
}

let retyping: Promise<void> = Promise.resolve();

function updateRetyping(): void {
  const apply = async (): Promise<void> => platform.retypeJson(await readSettings());
  retyping = retyping.then(apply, apply);
}

/** Decides which pages get the viewer, and vouches for the frames that show it. */
export function startPages(): void {
  platform.watchPages(readSettings);
  onInstalled(updateRetyping);
  void resumePages();
  chrome.storage.local.onChanged.addListener((changes) => {
    if (!(SETTINGS_KEY in changes)) return;
    settings = undefined;
    updateRetyping();
  });
  chrome.tabs.onRemoved.addListener((tabId) => {
    secrets.delete(tabId);
    void forgetFrame(tabId);
  });

  serve(pageChannel, ['content'], {
    async recognise(sender, head, isWhole, contentType) {
      const choice = await choiceFor(sender);
      if (choice === 'never') return 'other';
      const isNamed = sender.url?.startsWith('file:') && typeOfFile(sender.url);
      return (choice === 'always' || isNamed) && contentType !== 'text/html'
        ? 'json'
        : recognise(head, isWhole, contentType);
    },
    judgeHtml: (sender) => inject(sender, 'judge-html.js'),
    attend: (sender) => inject(sender, 'attend-page.js'),
    async mount(sender, secret, byHand) {
      const [choice, place, isSet] = await Promise.all([
        choiceFor(sender),
        placeAt(sender.url ?? ''),
        hasControls(sender),
      ]);
      if (choice === 'never' && !byHand) return null;
      secrets.set(tabOf(sender), secret);
      return { place, hasControls: isSet };
    },
  });

  serve(frameChannel, ['stranger'], {
    async prove(sender, secret) {
      const tabId = tabOf(sender);
      if (!sender.documentId || !secret || secrets.get(tabId) !== secret)
        throw new Error('This frame was not opened by Verbatim JSON.');
      secrets.delete(tabId);
      await trustFrame(tabId, sender.documentId);
    },
  });

  serveKeeping();
  serve(hostChannel, ['ui', 'content'], {
    // The caller may be the viewer's frame, but it is the page that the browser prints.
    async preparePrinting(sender) {
      const target = { tabId: tabOf(sender) };
      await chrome.scripting.executeScript({ target, files: ['print-sheet.js'], injectImmediately: true });
    },
    keepPlace: ({ tab }, place) => keepPlace(tab?.url ?? '', place),
    openOffscreen: () => platform.openWorkerHost(),
  });
}
