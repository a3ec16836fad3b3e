import { EVIDENCE_LENGTH } from '../core/document/evidence';
import { htmlText } from './html-text';
import { uncoverPage } from './page-dom';
import { navigations, pages } from './service';
import { takeOver } from './take-over';
import { trueBytes } from './true-bytes';

/** Takes an HTML page over if its true bytes, or else its text, are JSON. */
export async function judgeHtml(): Promise<void> {
  const content = (await trueBytes((await navigations.current())?.method)) ?? htmlText();
  const head = content.slice(0, EVIDENCE_LENGTH);
  const text = typeof head === 'string' ? head : await head.text();
  const size = typeof content === 'string' ? content.length : content.size;
  // A head of bytes that is not ASCII has fewer characters, and would be taken for a short text.
  const verdict = await pages.recognise(
    size > EVIDENCE_LENGTH ? text.padStart(EVIDENCE_LENGTH) : text,
    size <= EVIDENCE_LENGTH,
    document.contentType,
  );
  return verdict === 'json' ? takeOver(content) : uncoverPage();
}
