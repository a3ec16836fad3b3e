import { htmlText, isWrittenAsHtml } from './html-text';
import { textElement } from './page-dom';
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

/** Starts the viewer with no need of evidence. False if a large text has left the page, and the cache lacks it. */
export async function showPage(): Promise<boolean> {
  let content: Blob | string | undefined;
  const { verbatimStart, verbatimMethod } = textElement()?.dataset ?? {};
  if (document.contentType === 'text/html')
    content = isWrittenAsHtml()
      ? shownText()
      : ((await trueBytes((await navigations.current())?.method)) ?? htmlText());
  else if (verbatimStart) content = await trueBytes(verbatimMethod);
  if (verbatimStart && !content) return false;
  await takeOver(content, true);
  return true;
}
