import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatCount } from '../../../core/format-quantity';
import { detailsChannel, type PagedText } from '../../../core/messages/details';
import type { Part } from '../../../core/tree/row';
import { IconButton } from '../../ui/button';
import { Alert } from '../../ui/message';
import { PlainText } from './plain-text';
import { Section, type Subject } from './section';
import { useAnswer } from '../../ui/use-answer';

interface Props {
  title: string;
  subject: Subject;
  part: Part;
  text: PagedText;
}

/** A key or value of any length, a page at a time. */
export function PagedSection({ title, subject, part, text: { firstPage, pageCount } }: Props): JSX.Element {
  const [page, setPage] = useState(0);
  const { value = firstPage, failure } = useAnswer(
    async () =>
      page === 0 ? firstPage : subject.document.use(detailsChannel).page(subject.node, part, page),
    [page, firstPage],
  );
  const turnTo = (wanted: number, control: Element): void => {
    if (Number.isNaN(wanted)) return;
    setPage(Math.max(0, Math.min(pageCount - 1, Math.floor(wanted))));
    control.closest('.details-section')?.scrollIntoView({ block: 'start' });
  };

  const pager = pageCount > 1 && (
    <>
      <IconButton
        icon="left"
        label="Previous page"
        onClick={(event) => turnTo(page - 1, event.currentTarget)}
      />
      <input
        class="field details-page"
        type="number"
        aria-label="Page"
        min={1}
        max={pageCount}
        value={page + 1}
        onChange={({ currentTarget }) => turnTo(currentTarget.valueAsNumber - 1, currentTarget)}
      />
      <span class="muted">of {formatCount(pageCount)}</span>
      <IconButton icon="right" label="Next page" onClick={(event) => turnTo(page + 1, event.currentTarget)} />
    </>
  );
  return (
    <Section title={title} actions={pager}>
      {failure && <Alert>{failure}</Alert>}
      {pageCount === 0 ? <span class="muted">Empty</span> : <PlainText text={value} />}
    </Section>
  );
}
