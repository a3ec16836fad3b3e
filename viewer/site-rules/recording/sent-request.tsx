import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { formatBytes } from '../../../core/format-quantity';
import { fromBase64 } from '../../../core/http/base64';
import { findHeader } from '../../../core/http/find-header';
import type { RecordedCall } from '../../../core/rules/recorded-call';
import { highlight } from '../../client/code/highlight';
import { Note } from '../../ui/message';

/** Colouring more would be felt. */
const SHOWN_BYTES = 60_000;

/** The request of a recorded call, laid out as HTTP writes it. */
export function SentRequest({ recorded }: { recorded: RecordedCall }): JSX.Element {
  const { call, requestBody } = recorded;
  const { body, isLonger } = useMemo(() => {
    const bytes = fromBase64(requestBody?.base64 ?? '');
    const text = new TextDecoder().decode(bytes.subarray(0, SHOWN_BYTES));
    const isJson = /json/i.test(findHeader(call.headers, 'content-type') ?? '');
    return { body: highlight(text, isJson ? 'json' : 'plain'), isLonger: bytes.length > SHOWN_BYTES };
  }, [recorded]);
  return (
    <>
      {isLonger && <Note>Only the first {formatBytes(SHOWN_BYTES)} of the body are shown here.</Note>}
      <pre class="capture-request grow" role="region" aria-label="Request text" tabIndex={0}>
        <b>{call.method}</b> {call.url}
        {call.headers.map(({ name, value }) => (
          <div>
            <span class="muted">{name}:</span> {value}
          </div>
        ))}
        <p>{body}</p>
      </pre>
    </>
  );
}
