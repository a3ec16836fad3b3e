import type { JSX } from 'preact';
import type { Interruption } from '../../../core/document/document-status';
import { formatBytes, formatCount } from '../../../core/format-quantity';
import type { Fault } from '../../../core/json/describe-fault';
import type { Notice } from '../../../core/json/findings';
import type { TextPosition } from '../../../core/json/text-position';
import { repairChannel } from '../../../core/messages/tree';
import { reopenWithEncoding } from '../encoding/encoding-feature';
import { withProgress } from '../state/connection/with-progress';
import { Button } from '../../ui/button';
import { Alert, Note } from '../../ui/message';
import { reportFailure } from '../../ui/toast';
import './findings.css';
import type { ViewerState } from '../state/viewer-state';

interface Props {
  viewer: ViewerState;
}

const where = ({ line, column }: TextPosition): string =>
  `line ${formatCount(line)}, column ${formatCount(column)}`;

async function repair(viewer: ViewerState): Promise<void> {
  const broken = viewer.shown.value;
  const id = await withProgress('Repairing', (options) => broken.use(repairChannel, options).repair());
  const back = <Button onClick={() => viewer.setSubstitute(undefined)}>Show the original</Button>;
  viewer.view.value = 'tree';
  viewer.setSubstitute({
    document: broken.derived(id, 'repaired'),
    banner: <Note actions={back}>Repaired: this is a guess at what was meant, not what was sent.</Note>,
  });
}

function FaultAlert({
  viewer,
  fault,
  offersRepair,
}: Props & { fault: Fault; offersRepair: boolean }): JSX.Element {
  const { before, marked, after } = fault.excerpt;
  const actions = (
    <>
      <Button onClick={() => viewer.showRaw(fault.offset)}>Show in raw text</Button>
      {offersRepair && <Button onClick={() => reportFailure(() => repair(viewer))}>Repair</Button>}
    </>
  );
  return (
    <Alert actions={actions}>
      <strong>
        {fault.kind === 'limit' ? 'Stopped' : 'Invalid JSON'} at {where(fault)}.
      </strong>{' '}
      {fault.cause}
      <pre class="fault-excerpt" tabIndex={marked.length > 200 ? 0 : undefined}>
        {before}
        <span class="fault-mark">{marked.trimEnd() || ' '}</span>
        {after}
      </pre>
    </Alert>
  );
}

function InterruptionMessage({
  interruption,
  bytes,
}: {
  interruption: Interruption;
  bytes: number;
}): JSX.Element {
  const { kind, cause } = interruption;
  if (kind === 'stopped')
    return <Note>Loading was stopped after {formatBytes(bytes)}. What had arrived is shown.</Note>;
  if (kind !== 'connection')
    return (
      <Alert>{kind === 'crash' ? `${cause} Reload the page, or open the document again.` : cause}</Alert>
    );
  return (
    <Alert>
      <strong>The connection dropped after {formatBytes(bytes)},</strong> so the document is incomplete.{' '}
      {cause}
    </Alert>
  );
}

/** All notices share one strip, so that the document keeps the room. */
function Notices({ viewer, notices }: Props & { notices: Notice[] }): JSX.Element {
  return (
    <Note>
      {notices.map(({ kind, text, position }) => (
        <div>
          {text}{' '}
          {position && (
            <button type="button" class="notice-place" onClick={() => viewer.showRaw(position.offset)}>
              First at {where(position)}
            </button>
          )}{' '}
          {kind === 'encoding' && reopenWithEncoding.isAvailable?.(viewer) && (
            <button
              type="button"
              class="notice-place"
              onClick={() => reportFailure(() => reopenWithEncoding.run(viewer))}
            >
              {reopenWithEncoding.title}
            </button>
          )}
        </div>
      ))}
    </Note>
  );
}

/** Says what is wrong with the shown document, and what was skipped or guessed. */
export function Findings({ viewer }: Props): JSX.Element {
  const { faults, notices, interruption, bytes, done, isRecordList } = viewer.shown.value.status.value;
  const canRepair = done && !isRecordList && !viewer.substitute.value;
  return (
    <>
      {interruption && <InterruptionMessage interruption={interruption} bytes={bytes} />}
      {faults.map((fault, at) => (
        <FaultAlert
          viewer={viewer}
          fault={fault}
          offersRepair={canRepair && at === 0 && fault.kind !== 'limit'}
        />
      ))}
      {notices.length > 0 && <Notices viewer={viewer} notices={notices} />}
    </>
  );
}
