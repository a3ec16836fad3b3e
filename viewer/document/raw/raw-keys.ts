import type { TextStep } from '../../../core/raw/text-spans';
import { END } from '../../../core/selection/position';
import { keyOf } from '../../ui/read-key';
import { reportFailure } from '../../ui/toast';
import type { RawState } from './raw-state';

/** Scrolls by a key, and with Shift selects. */
export function onRawKey(raw: RawState, event: KeyboardEvent): void {
  const { scroll, range } = raw;
  const page = Math.floor(scroll.linesInView.peek()) - 1;
  const rows: Record<string, number> = {
    ...{ ArrowDown: 1, j: 1, PageDown: page, Space: page, End: END, G: END },
    ...{ ArrowUp: -1, k: -1, PageUp: -page, Home: -END, g: -END },
  };
  const characters: Record<string, number> = { ArrowRight: 1, ArrowLeft: -1 };
  // Ctrl with a letter is another command.
  const key = keyOf(event).replace(/^Mod\+(?=Shift\+\w\w|\w\w+$)/, '');
  const selecting = /^Shift\+(.+)/.exec(key)?.[1] ?? '';
  const by: TextStep['by'] = selecting in characters ? 'character' : 'row';
  const count = characters[selecting] ?? rows[selecting];

  if (key === 'Shift+Space') scroll.scrollBy(-page);
  else if (count) reportFailure(() => raw.extend({ by, count }));
  else if (rows[key]) scroll.scrollTo(Math.round(scroll.top.peek()) + rows[key]);
  else if (key === 'Escape' && range.span.peek()) range.clear();
  else return;
  event.preventDefault();
}
