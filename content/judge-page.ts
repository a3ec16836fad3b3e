import { RETYPED } from '../core/messages/page';
import { EVIDENCE_LENGTH } from '../core/document/evidence';
import { showViewer } from './first-screen';
import { firstText, isWrittenAsHtml } from './html-text';
import { coverPage, isLoading, textHead, uncoverPage, watchPage } from './page-dom';
import { pages } from './service';

/** Only says that a closer look is worth hiding the page for. */
const MAY_BE_JSON =
  /^\s*(\{\s*["}]|\[\s*[[\]{"\dtfn-]|\)]}|for ?\(;;|while ?\(1|(\/\*\*\/[^(]*|[\w$.]+)\(\s*(\{\s*"|\[))/;
const MOST_FOREIGN_ELEMENTS = 3;

function watchText(contentType: string): void {
  let isAsking = false;
  let asked = '';
  const look = (stop: () => void): void => {
    const head = textHead(EVIDENCE_LENGTH + 1);
    const isWhole = !isLoading() && head.length <= EVIDENCE_LENGTH;
    if (isAsking || (head === asked && !isWhole)) return;
    isAsking = true;
    asked = head;
    if (MAY_BE_JSON.test(head)) coverPage();
    void pages
      .recognise(head.slice(0, EVIDENCE_LENGTH), isWhole, contentType)
      .catch(() => 'other')
      .then((verdict) => {
        isAsking = false;
        if (verdict === 'unsure') return look(stop);
        stop();
        return verdict === 'json' ? showViewer() : uncoverPage();
      });
  };
  watchPage(look);
}

function watchHtml(stop: () => void): void {
  const text = firstText()?.textContent;
  if (text && MAY_BE_JSON.test(text) && !isWrittenAsHtml()) {
    coverPage();
    if (isLoading()) return;
    pages.judgeHtml().catch(uncoverPage);
  } else if (!text && isLoading() && (document.body?.childElementCount ?? 0) <= MOST_FOREIGN_ELEMENTS) return;
  stop();
}

/** Takes the page over if its type or its text says that it is JSON. */
export function judgePage(): void {
  const type = document.contentType;
  if (type === 'text/html') {
    // A doctype comes before the root element, and so before this script.
    if (!document.doctype) watchPage(watchHtml);
  } else if (type === RETYPED || type.includes('json')) void showViewer();
  else if (/^text\/(?!xml|css)|script/.test(type)) watchText(type);
}
