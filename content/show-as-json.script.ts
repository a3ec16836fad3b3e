// Injected when the user chooses "Show this page as JSON": no evidence is needed.
import { navigations } from './service';
import { takeOver } from './take-over';
import { trueBytes } from './true-bytes';

async function showAsJson(): Promise<void> {
  if (document.contentType !== 'text/html') return takeOver(undefined, true);
  const bytes = await trueBytes(await navigations.current());
  // Markup would be no use: what the user sees on such a page is its text, or the JSON in a <pre>.
  const isMarkup = !bytes || /^\s*</.test(await bytes.slice(0, 100).text());
  const shown = document.querySelector('pre')?.textContent ?? document.body.innerText;
  return takeOver(isMarkup ? shown : bytes, true);
}

void showAsJson();
