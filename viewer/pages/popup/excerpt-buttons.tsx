import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { excerptChannel, type ExcerptSource } from '../../../core/messages/excerpts';
import { connect } from '../../platform/connect';
import { Button } from '../../ui/button';
import { thenClose } from './then-close';

const excerpts = connect(excerptChannel);
const MOST_BUTTONS = 6;

const labelOf = (source: ExcerptSource): string =>
  source.kind === 'selection'
    ? 'Open the selected text'
    : `Open the frame ${source.url.replace(/^https?:\/\/[^/]*/, '').slice(0, 100)}`;

/** For JSON that is only a part of the page. */
export function ExcerptButtons({ tabId }: { tabId: number }): JSX.Element {
  const [sources, setSources] = useState<ExcerptSource[]>([]);
  // It fails on a page that the browser keeps extensions out of, which the popup already says.
  useEffect(() => void excerpts.find(tabId).then(setSources, () => undefined), [tabId]);
  return (
    <>
      {sources.slice(0, MOST_BUTTONS).map((source) => (
        <Button icon="open" onClick={thenClose(() => excerpts.open(source))}>
          <span class="truncate">{labelOf(source)}</span>
        </Button>
      ))}
    </>
  );
}
