import type { ComponentChildren, JSX } from 'preact';
import { formatBytes, formatDuration, plural } from '../../../core/format-quantity';
import type { Hop, ResponseHead } from '../../../core/http/exchange';
import { findHeader } from '../../../core/http/find-header';
import type { Header } from '../../../core/http/request';
import { statusReason } from '../../../core/http/status-reason';
import { IconButton } from '../../ui/button';
import { copyText } from '../../ui/clipboard';
import { reportFailure } from '../../ui/toast';
import { useEscape } from '../../ui/use-escape';
import './response.css';
import { statusTone } from './status-chip';

interface ResponseDetailsProps {
  /** Inside a site's own page, only what a content script may know. */
  head: Hop & Partial<ResponseHead>;
  bytes?: number;
  totalMs?: number;
  onClose: () => void;
}

function HeaderList({ headers }: { headers: readonly Header[] }): JSX.Element {
  return (
    <dl class="response-headers code">
      {headers.map(({ name, value }) => (
        <>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </>
      ))}
    </dl>
  );
}

function HeaderSection(props: {
  title: string;
  headers: readonly Header[];
  children?: ComponentChildren;
}): JSX.Element {
  const { title, headers, children } = props;
  const text = headers.map(({ name, value }) => `${name}: ${value}`).join('\n');
  return (
    <section aria-label={title}>
      <div class="inline">
        <strong>{title}</strong>
        <IconButton
          icon="copy"
          label={`Copy ${title.toLowerCase()}`}
          onClick={() => reportFailure(() => copyText(text, title))}
        />
      </div>
      <HeaderList headers={headers} />
      {children}
    </section>
  );
}

function Redirects({ hops, lastMethod }: { hops: readonly Hop[]; lastMethod: string }): JSX.Element {
  const repeats = hops.filter(({ repeat }) => repeat).length;
  const counts = [
    hops.length > repeats && plural(hops.length - repeats, 'redirect'),
    repeats > 0 && plural(repeats, 'repeat'),
  ];
  return (
    <section aria-label="Redirects">
      <strong>{counts.filter(Boolean).join(', ')}</strong>
      {hops.map(({ status, method, url, headers, repeat }, at) => {
        const nextMethod = hops[at + 1]?.method ?? lastMethod;
        return (
          <details class="response-hop">
            <summary>
              <span class="badge warning">{status}</span>{' '}
              <code>{`${method} ${url}${repeat ? '' : ` → ${findHeader(headers, 'location') ?? ''}`}`}</code>
              {repeat && <span class="muted">{` ${repeat}`}</span>}
              {nextMethod !== method && <span class="muted">{` (${method} changed to ${nextMethod})`}</span>}
            </summary>
            <HeaderList headers={headers} />
          </details>
        );
      })}
    </section>
  );
}

/** Status, timing, redirects, and the headers in both directions. */
export function ResponseDetails({ head, bytes, totalMs, onClose }: ResponseDetailsProps): JSX.Element {
  const { status, method, url, firstByteMs, hops = [], sentHeaders = [] } = head;
  const figures = [
    firstByteMs !== undefined && `First byte ${formatDuration(firstByteMs)}`,
    totalMs !== undefined && `Total ${formatDuration(totalMs)}`,
    bytes !== undefined && `Body ${formatBytes(bytes)}`,
  ];
  const close = (): void => {
    if (panel.current?.contains(document.activeElement))
      panel.current.parentElement?.querySelector<HTMLElement>('.status-chip')?.focus();
    onClose();
  };
  const panel = useEscape<HTMLDivElement>(close);
  return (
    <div ref={panel} class="response-details" role="region" aria-label="Response details" tabIndex={0}>
      <div>
        <div class="inline">
          <span
            class={`badge ${statusTone(status)}`}
          >{`${status} ${head.reason ?? statusReason(status)}`}</span>
          <span class="muted grow">{figures.filter(Boolean).join(' · ')}</span>
          <IconButton icon="close" label="Close details" onClick={close} />
        </div>
        <code>{`${method} ${url}`}</code>
      </div>
      {hops.length > 0 && <Redirects hops={hops} lastMethod={method} />}
      <HeaderSection title="Response headers" headers={head.headers} />
      {sentHeaders.length > 0 && (
        <HeaderSection title="Request headers" headers={sentHeaders}>
          <p class="muted">
            As the browser reported them. It leaves out those it adds last: Host, Content-Length and cache
            headers.
          </p>
        </HeaderSection>
      )}
    </div>
  );
}
