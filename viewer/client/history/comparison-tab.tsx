import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { findHeader } from '../../../core/http/find-header';
import { describeExchange } from '../../../core/saved/describe-exchange';
import type { HistoryEntry } from '../../../core/saved/history';
import { nameOfRequest } from '../../../core/saved/request-name';
import { openDocument, type OpenDocument } from '../../document/state/connection/open-document';
import { DocumentView } from '../../document/view/document-view';
import { EmptyState } from '../../ui/message';
import { Tabs } from '../../ui/tabs';
import { MethodLabel, StatusLabel } from '../tabs/labels';
import type { WorkbenchTab } from '../tabs/open-tabs';
import { formatMoment } from '../../ui/format-moment';

const PARTS = [
  { id: 'bodies', label: 'Responses' },
  { id: 'heads', label: 'Requests and headers' },
] as const;
type Part = (typeof PARTS)[number]['id'];

function openPart({ id, exchange, body = new Blob() }: HistoryEntry, part: Part): OpenDocument {
  if (part === 'heads')
    return openDocument({ name: `exchange-${id}.json`, body: describeExchange(exchange) });
  const contentType = findHeader(exchange.response?.headers ?? [], 'content-type');
  return openDocument({ name: `response-${id}.json`, body, contentType });
}

function Side({ label, entry: { exchange } }: { label: string; entry: HistoryEntry }): JSX.Element {
  return (
    <>
      <span class="muted">{label}</span>
      <MethodLabel method={exchange.request.method} />
      <span class="code truncate">{exchange.request.url}</span>
      <StatusLabel status={exchange.response?.status} />
      <span class="side-detail">{formatMoment(exchange.startedAt)}</span>
    </>
  );
}

/** What changed from one history entry to a later one. */
export function createComparisonTab(before: HistoryEntry, after: HistoryEntry): WorkbenchTab {
  const hasBodies = Boolean(before.body && after.body);
  const part = signal<Part>(hasBodies ? 'bodies' : 'heads');
  const opened = new Map<Part, [previous: OpenDocument, current: OpenDocument]>();

  function renderChanges(): JSX.Element {
    if (part.value === 'bodies' && !hasBodies)
      return (
        <EmptyState title="A response is missing">
          One of these requests got no response, or one that was too large to keep.
        </EmptyState>
      );
    const pair = opened.get(part.value) ?? [openPart(before, part.value), openPart(after, part.value)];
    opened.set(part.value, pair);
    return <DocumentView key={part.value} previous={pair[0]} document={pair[1]} initialView="changes" />;
  }

  return {
    id: crypto.randomUUID(),
    title: `Compare ${nameOfRequest(after.exchange.request)}`,
    mark: { icon: 'panel' },
    render: () => (
      <>
        <div class="history-sides">
          <Side label="Before" entry={before} />
          <Side label="After" entry={after} />
        </div>
        <div class="bar">
          <Tabs
            label="Compared part"
            tabs={PARTS}
            selected={part.value}
            onSelect={(id) => (part.value = id)}
          />
        </div>
        {renderChanges()}
      </>
    ),
    close: () => [...opened.values()].flat().forEach((document) => document.close()),
  };
}
