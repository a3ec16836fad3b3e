// Firefox's content script. There the background has the response's true bytes, and has judged them.
import { BYTES_PORT, type FromTap } from '../../core/messages/firefox';
import { showFirstScreen } from '../first-screen';
import { judgePage } from '../judge-page';
import { blocksScripts, coverPage, uncoverPage } from '../page-dom';
import { takeOver } from '../take-over';
import { feedFromTap } from './tap-feed';

async function showTapped(port: chrome.runtime.Port, isHtml: boolean): Promise<void> {
  const feed = feedFromTap(port);
  // The first screen is drawn from the page's text, which HTML parsing may have changed.
  const drawn = isHtml || blocksScripts() ? undefined : await showFirstScreen();
  // The response is tapped already, so only `takeOver` can give it back.
  const screen = drawn === 'never' ? undefined : drawn;
  // Firefox drops the keys that would go to a hidden body.
  if (screen) document.documentElement.focus();
  await screen?.painted;
  await takeOver(feed, false, screen);
}

function askForVerdict(isHtml: boolean): void {
  // The answer takes a moment, in which the first text would flash up.
  if (!isHtml) coverPage();
  const port = chrome.runtime.connect({ name: BYTES_PORT });
  const hear = (message: FromTap): void => {
    if (message.type !== 'verdict') return;
    const { verdict } = message;
    if (verdict !== 'unsure') port.onDisconnect.removeListener(uncoverPage);
    if (verdict === 'json') return void showTapped(port, isHtml);
    uncoverPage();
    if (verdict !== 'unsure') port.disconnect();
    if (verdict === 'untapped') judgePage();
  };
  port.onMessage.addListener(hear);
  port.onDisconnect.addListener(uncoverPage);
}

const { contentType, doctype } = document;
const isHtml = contentType === 'text/html';
// A doctype comes before the root element, and so before this script.
if (isHtml ? !doctype : /^text\/plain|script/.test(contentType)) askForVerdict(isHtml);
else judgePage();
