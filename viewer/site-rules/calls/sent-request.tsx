import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { OpenedCall } from '../../../core/calls/call-source';
import { formatBytes } from '../../../core/format-quantity';
import { highlight } from '../../client/code/highlight';
import { Note } from '../../ui/message';

/** Colouring more would be felt. */
const SHOWN_BYTES = 60_000;

/** The request of a call, laid out as HTTP writes it. */
export function SentRequest({ call }: { call: OpenedCall }): JSX.Element {
  const { request, response } = call.exchange;
  const { bytes = new Uint8Array(), contentType = '' } = call.requestBody ?? {};
  const body = useMemo(() => {
    const text = new TextDecoder().decode(bytes.subarray(0, SHOWN_BYTES));
    return highlight(text, /json/i.test(contentType) ? 'json' : 'plain');
  }, [call]);
  return (
    <>
      {bytes.length > SHOWN_BYTES && (
        <Note>Only the first {formatBytes(SHOWN_BYTES)} of the body are shown here.</Note>
      )}
      <pre class="call-request grow" role="region" aria-label="Request text" tabIndex={0}>
        <b>{request.method}</b> {request.url}
        {(response?.sentHeaders ?? request.headers).map(({ name, value }) => (
          <div>
            <span class="muted">{name}:</span> {value}
          </div>
        ))}
        <p>{body}</p>
      </pre>
    </>
  );
}
