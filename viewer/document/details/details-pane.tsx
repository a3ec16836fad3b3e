import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { formatBytes, plural } from '../../../core/format-quantity';
import { Kind } from '../../../core/json/tag';
import { detailsChannel, type NodeDetails } from '../../../core/messages/details';
import { hasRows, type ViewerState } from '../state/viewer-state';
import { typeCommands } from '../type-inference/type-commands';
import { Button, IconButton } from '../../ui/button';
import { Alert, EmptyState } from '../../ui/message';
import { reportFailure } from '../../ui/toast';
import './details.css';
import { PagedSection } from './paged-section';
import { ReadingSection } from './reading-section';
import { Section, type Subject } from './section';
import { useAnswer } from '../../ui/use-answer';
import { useEscape } from '../../ui/use-escape';

/** By `Kind`. A closing bracket is never selected. */
const KIND_NAMES = ['Object', 'Array', '', 'String', 'Number', 'Boolean', 'Null', 'Invalid line'];
/** A longer key would push the value out of sight. */
const LONGEST_KEY_ON_TOP = 200;

/** In the pane these keys scroll its text; elsewhere they move the tree's selection. */
function keepScrollKeys(event: KeyboardEvent): void {
  if (/^(Arrow|Page|Home|End| $)/.test(event.key)) event.stopPropagation();
}

function summary({ kind, childCount, bytes, value }: NodeDetails): string {
  if (value) return formatBytes(bytes);
  return `${plural(childCount, kind === Kind.Object ? 'key' : 'item')} · ${formatBytes(bytes)}`;
}

function Sections({ subject, details }: { subject: Subject; details: NodeDetails }): JSX.Element {
  const { key, value, readings } = details;
  const keySection = key && <PagedSection title="Key" subject={subject} part="key" text={key} />;
  const isKeyShort = (key?.firstPage.length ?? 0) <= LONGEST_KEY_ON_TOP;
  return (
    <>
      {isKeyShort && keySection}
      {readings.map((reading) => (
        <ReadingSection subject={subject} reading={reading} />
      ))}
      {value ? (
        <PagedSection title="Value" subject={subject} part="value" text={value} />
      ) : (
        <Section title="Types">
          <div class="details-buttons inline">
            {typeCommands.commands.map(({ title, run }) => (
              <Button onClick={() => reportFailure(() => run(subject.viewer))}>{title}</Button>
            ))}
          </div>
        </Section>
      )}
      {!isKeyShort && keySection}
    </>
  );
}

/** The selected node in full, and what its value can stand for. */
export function DetailsPane({ viewer }: { viewer: ViewerState }): JSX.Element {
  const { document, selected } = viewer.tree.value;
  const node = selected.value;
  const canAsk = useComputed(() => hasRows(viewer)).value;
  const isDone = useComputed(() => viewer.shown.value.status.value.done).value;
  const { value: answer, failure } = useAnswer(
    async () => canAsk && { document, details: await document.use(detailsChannel).describe(node) },
    [document, node, canAsk, isDone],
  );
  const details = answer && answer.document === document ? answer.details : undefined;

  const close = (): void => {
    viewer.showsDetails.value = false;
    viewer.focusView();
  };
  const pane = useEscape(close);
  return (
    <section ref={pane} class="details column grow" aria-label="Node details">
      <div class="bar">
        <strong>{details ? KIND_NAMES[details.kind] : 'Details'}</strong>
        <span class="muted grow truncate">
          {details && summary(details)}
          {details && !details.value && !isDone && ' so far'}
        </span>
        <IconButton icon="close" label="Close the pane" onClick={close} />
      </div>
      {failure && <Alert>{failure}</Alert>}
      {!canAsk && <EmptyState title="Nothing is selected">This document has no rows.</EmptyState>}
      {details && (
        <div
          key={`${document.id} ${details.node}`}
          class="details-body grow"
          tabIndex={0}
          onKeyDown={keepScrollKeys}
        >
          <Sections subject={{ viewer, document, node: details.node }} details={details} />
        </div>
      )}
    </section>
  );
}
