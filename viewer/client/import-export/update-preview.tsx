import type { JSX } from 'preact';
import { formatCount } from '../../../core/format-quantity';
import type { UpdatePlan } from '../../../core/import-export/openapi/update/plan-update';

const GROUPS = [
  ['added', 'Added'],
  ['changed', 'Changed'],
  ['gone', 'Gone'],
] as const;
const SHOWN_CHANGES = 500;

/** What an update would add, change and remove. */
export function UpdatePreview({ plan }: { plan: UpdatePlan }): JSX.Element {
  const groups = GROUPS.filter(([key]) => plan[key].length > 0);
  if (groups.length === 0) return <p role="status">Nothing has changed since the last import.</p>;
  return (
    <div class="api-changes" tabIndex={0} role="group" aria-label="What the update does">
      {groups.map(([key, label]) => (
        <div key={key}>
          <strong>
            {label}: {formatCount(plan[key].length)}
          </strong>
          <ul aria-label={label}>
            {plan[key].slice(0, SHOWN_CHANGES).map(({ subject, detail }) => (
              <li>
                <code>{subject}</code> <span class="muted">{detail}</span>
              </li>
            ))}
            {plan[key].length > SHOWN_CHANGES && (
              <li>And {formatCount(plan[key].length - SHOWN_CHANGES)} more.</li>
            )}
          </ul>
        </div>
      ))}
    </div>
  );
}
