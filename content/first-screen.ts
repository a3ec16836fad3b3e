import { describeError } from '../core/describe-error';
import type { FirstScreen } from '../core/messages/first-screen';
import { SETTINGS_KEY } from '../core/settings/settings';
import { BLOCKED, blocksScripts, coverPage, showText, textHead, uncoverPage, watchPage } from './page-dom';
import { pages } from './service';
import { shared } from './showing';

const load = (file: string): Promise<unknown> =>
  import(/* webpackIgnore: true */ chrome.runtime.getURL(file));

/** Draws the viewer's first screen in the page, long before a frame could. The viewer does without it if it fails. */
export async function showFirstScreen(): Promise<FirstScreen | 'never' | undefined> {
  if (document.hidden) return undefined;
  try {
    const [, stored] = await Promise.all([load('first-screen.js'), chrome.storage.local.get(SETTINGS_KEY)]);
    return shared.startFirstScreen?.({
      storedSettings: stored[SETTINGS_KEY],
      mayBeKept: shared.verbatimKept || chrome.extension.inIncognitoContext,
      textHead,
      watchPage,
    });
  } catch {
    return undefined;
  }
}

/** Shows the page's own text in the viewer: its first screen at once, and then the viewer itself. */
export async function showViewer(): Promise<void> {
  const drawing = showFirstScreen();
  coverPage();
  let screen: FirstScreen | undefined;
  try {
    if (blocksScripts()) return (await pages.mount('', false)) ? showText(BLOCKED) : uncoverPage();
    const drawn = await drawing;
    if (drawn === 'never') return uncoverPage();
    screen = drawn;
    // The frame's start would compete with the painting for the processor.
    await Promise.all([load('take-over.js'), screen?.painted]);
    await shared.verbatimTakeOver?.(screen);
  } catch (error) {
    screen?.remove();
    showText(`did not start. ${describeError(error)}`);
  }
}
