// Injected when the user chooses "Show this page as JSON": no evidence is needed.
import { htmlText, isWrittenAsHtml } from './html-text';
import { navigations } from './service';
import { takeOver } from './take-over';
import { trueBytes } from './true-bytes';

/** What the user means on a real HTML page: the selected text, the JSON in a <pre>, or all its text. */
function shownText(): Blob {
  const inBlocks = [...document.querySelectorAll('pre')].map((block) => block.innerText);
  const selected = getSelection()?.toString() ?? '';
  const text = [selected, ...inBlocks].find((one) => /^\s*[[{]/.test(one)) ?? document.body.innerText;
  // The mark overrides the charset that the page declares.
  return new Blob([document.characterSet === 'UTF-8' ? '' : '\uFEFF', text]);
}

async function showAsJson(): Promise<void> {
  if (document.contentType !== 'text/html') return takeOver(undefined, true);
  if (isWrittenAsHtml()) return takeOver(shownText(), true);
  return takeOver((await trueBytes(await navigations.current())) ?? htmlText(), true);
}

void showAsJson();
