import type { JSX } from 'preact';
import { formatCount } from '../../../core/format-quantity';
import type { ReportLine } from '../../../core/import-export/reading/report';
import './interchange.css';

const SHOWN_PLACES = 3;
const SHOWN_LINES = 200;

/** What an import or export leaves out, each with the requests that it is true of. */
export function ReportList({
  title,
  lines,
}: {
  title: string;
  lines: readonly ReportLine[];
}): JSX.Element | null {
  if (lines.length === 0) return null;
  return (
    <div class="interchange-report" role="note">
      <strong>{title}</strong>
      <ul tabIndex={0} aria-label={title}>
        {lines.slice(0, SHOWN_LINES).map(({ text, places }) => (
          <li key={text}>
            {text}
            <Places places={places} />
          </li>
        ))}
        {lines.length > SHOWN_LINES && <li>And {formatCount(lines.length - SHOWN_LINES)} more.</li>}
      </ul>
    </div>
  );
}

function Places({ places }: { places: readonly string[] }): JSX.Element {
  const first = places.slice(0, SHOWN_PLACES).join(', ');
  if (places.length <= SHOWN_PLACES) return <div class="muted">{first}</div>;
  return (
    <details class="muted">
      <summary>
        {first} and {formatCount(places.length - SHOWN_PLACES)} more
      </summary>
      {places.slice(SHOWN_PLACES).join(', ')}
    </details>
  );
}
