import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { fromBase64 } from '../../core/http/base64';
import { findHeader } from '../../core/http/find-header';
import type { RecordedCall } from '../../core/messages/capture';
import { TextView } from '../response/text-view';

/** The request of a recorded call, laid out as HTTP writes it. */
export function SentRequest({ recorded }: { recorded: RecordedCall }): JSX.Element {
  const { call, requestBody } = recorded;
  const body = useMemo(() => requestBody && new Blob([fromBase64(requestBody.base64)]), [requestBody]);
  const isJson = /json/i.test(findHeader(call.headers, 'content-type') ?? '');
  return (
    <>
      <pre class="capture-request" role="group" aria-label="Request line and headers" tabIndex={0}>
        <b>{call.method}</b> {call.url}
        {call.headers.map(({ name, value }) => (
          <div>
            <span class="muted">{name}:</span> {value}
          </div>
        ))}
      </pre>
      {body && <TextView blob={body} language={isJson ? 'json' : 'plain'} />}
    </>
  );
}
