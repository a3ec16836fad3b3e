import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { formatBytes, plural } from '../../../core/format-quantity';
import { Scroller } from '../../ui/scroll/scroller';
import { useTextSelection } from '../../ui/selection/use-text-selection';
import { useViewSelection } from '../state/view-selection';
import { useLostFocus, useSearchTarget } from '../state/use-view';
import type { ViewerState } from '../state/viewer-state';
import { Button, IconButton } from '../../ui/button';
import '../../ui/json-text.css';
import { EmptyState } from '../../ui/message';
import { reportFailure } from '../../ui/toast';
import { onLinkClick } from '../tree/link-click';
import { copyAll, saveText, toggleWrap } from './raw-actions';
import { onRawKey } from './raw-keys';
import { RawLine } from './raw-line';
import { linksIn } from './raw-links';
import { rawSelection } from './raw-selection';
import { LONGEST_ROW, rawOf, type Form, type RawState } from './raw-state';
import './raw.css';

const FORMS: [Form, string][] = [
  ['received', 'As received'],
  ['pretty', 'Pretty'],
  ['minified', 'Minified'],
];
const RULER_COLUMNS = 100;
const LEAST_COLUMNS = 16;
const LEAST_DIGITS = 3;
/** Around the line numbers, and at the right edge. */
const MARGIN_COLUMNS = 4;

interface RawProps {
  viewer: ViewerState;
  raw: RawState;
}

function RawBar({ viewer, raw }: RawProps): JSX.Element {
  const { textLines = 0, bytes = 0, lineCount = 0, isCaughtUp } = raw.window.fetched.value ?? {};
  const obstacle = raw.obstacle.value;
  const { text, scope } = viewer.search.query.value;
  const facts = [
    isCaughtUp && `${plural(textLines, 'line')} · ${formatBytes(bytes)}`,
    !raw.wraps.value && lineCount > textLines && `lines break at ${plural(LONGEST_ROW, 'column')}`,
    text && scope !== 'both' && 'keys and values are both searched here',
  ];
  return (
    <div class="bar raw-bar">
      <div class="tabs" role="group" aria-label="Form of the text" title={obstacle}>
        {FORMS.map(([form, label]) => (
          <Button
            look="quiet"
            aria-pressed={raw.form.value === form}
            disabled={form !== 'received' && Boolean(obstacle)}
            onClick={() => reportFailure(() => raw.setForm(form))}
          >
            {label}
          </Button>
        ))}
      </div>
      <label class="inline raw-wrap">
        <input type="checkbox" checked={raw.wraps.value} onChange={() => toggleWrap(viewer)} />
        Wrap
      </label>
      <span class="muted grow truncate raw-facts">{facts.filter(Boolean).join(' · ')}</span>
      <IconButton
        icon="copy"
        label="Copy all the text"
        onClick={() => reportFailure(() => copyAll(viewer))}
      />
      <IconButton
        icon="download"
        label="Save the text"
        onClick={() => reportFailure(() => saveText(viewer))}
      />
    </div>
  );
}

function RawText({ viewer, raw }: RawProps): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const ruler = useRef<HTMLDivElement>(null);
  const { top, from, rows } = raw.window.drawn.value;
  const fetched = raw.window.fetched.value;
  const { done, rowCount } = raw.document.status.value;
  const base = viewer.source.value.name;
  const links = useMemo(() => linksIn(fetched?.rows ?? [], base), [fetched, base]);
  // Never fewer, or a narrower margin would change the wrapping, which counts the lines anew.
  const digits = useRef(LEAST_DIGITS);
  digits.current = Math.max(digits.current, String(fetched?.textLines ?? 0).length);
  useLostFocus(viewer);
  const selection = useMemo(() => rawSelection(raw), [raw]);
  useTextSelection(element, selection);
  useViewSelection(viewer, selection);

  useLayoutEffect(() => {
    const [scroller, measure] = [element.current, ruler.current];
    if (!scroller || !measure) return;
    const sizes = new ResizeObserver(() => {
      const fitting = Math.floor((scroller.clientWidth / measure.offsetWidth) * RULER_COLUMNS);
      if (fitting)
        raw.columnsInView.value = Math.max(LEAST_COLUMNS, fitting - digits.current - MARGIN_COLUMNS);
    });
    sizes.observe(scroller);
    sizes.observe(measure);
    return () => sizes.disconnect();
  }, [digits.current]);

  const shownSpot = useRef<Element>(null);
  useLayoutEffect(() => {
    const scroller = element.current;
    const spot = scroller?.querySelector('mark.current') ?? scroller?.querySelector('.raw-pointed');
    if (!scroller || !spot || spot === shownSpot.current) return;
    shownSpot.current = spot;
    const x = spot.getBoundingClientRect().left - scroller.getBoundingClientRect().left;
    const { clientWidth } = scroller;
    if (x < clientWidth * 0.1 || x > clientWidth * 0.9) scroller.scrollLeft += x - clientWidth / 2;
  });

  return (
    <Scroller
      model={raw.scroll}
      elementRef={element}
      class={['raw', raw.wraps.value && 'wraps', rowCount > 0 && 'is-json'].filter(Boolean).join(' ')}
      style={{ '--digits': digits.current }}
      role="region"
      aria-label="Raw text"
      aria-busy={!done || !fetched?.isCaughtUp}
      linesAbove={top - from}
      overlay={<div ref={ruler} class="raw-ruler" style={{ width: `${RULER_COLUMNS}ch` }} />}
      onClick={(event) => onLinkClick(viewer, event)}
      onKeyDown={(event) => onRawKey(raw, event)}
    >
      {rows.map((row, at) => (
        <RawLine
          key={row.start}
          row={row}
          previousText={rows[at - 1]?.text}
          nextText={rows[at + 1]?.text}
          links={links.get(row.start)}
          isJson={rowCount > 0}
        />
      ))}
    </Scroller>
  );
}

export function RawView({ viewer }: { viewer: ViewerState }): JSX.Element {
  const raw = rawOf(viewer.shown.value);
  const { done, bytes } = raw.document.status.value;
  const target = viewer.rawTarget.value;
  useSearchTarget(viewer, raw.searchTarget.value);
  useLayoutEffect(() => {
    if (!target) return;
    viewer.rawTarget.value = undefined;
    reportFailure(() => raw.pointOut(target));
    viewer.focusView();
  }, [target]);

  if (done && bytes === 0)
    return <EmptyState title="Empty body">There is nothing in it: 0 bytes.</EmptyState>;
  return (
    <>
      <RawBar viewer={viewer} raw={raw} />
      <RawText key={raw} viewer={viewer} raw={raw} />
    </>
  );
}
