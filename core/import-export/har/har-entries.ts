import { decodeUtf8 } from '../../bytes';
import { toBase64 } from '../../http/base64';
import { readPairs, splitUrl } from '../../http/encoded-pairs';
import type { Exchange, Hop } from '../../http/exchange';
import { findHeader } from '../../http/find-header';
import { prepareRequest, type PreparedRequest } from '../../http/prepare-request';
import type { Header, RequestDraft } from '../../http/request';
import { HIDDEN } from '../../saved/redact';

const UNKNOWN = -1;

/** The entries of one exchange: one for each redirect, and one for the last request. */
export function harEntries(exchange: Exchange, content: Uint8Array | undefined): object[] {
  const { request: draft, response, totalMs = 0, failure } = exchange;
  const prepared = prepareForRecord(draft);
  const entry = (request: PreparedRequest, answer: object, wait = 0, receive = 0): object => ({
    startedDateTime: new Date(exchange.startedAt).toISOString(),
    time: wait + receive,
    request: { ...harRequest(request), _variables: !draft.literalBraces },
    response: answer,
    cache: {},
    timings: { send: 0, wait, receive },
  });
  if (!response)
    return [entry(prepared, { ...harResponse({ status: 0, headers: [] }), _error: failure }, totalMs)];

  // A redirect that changes the method drops the body. What headers went with the hops between is not known.
  const sentTo = ({ method, url }: Hop, headers: Header[]): PreparedRequest => ({
    method,
    url,
    headers,
    body: method === prepared.method ? prepared.body : undefined,
  });
  const hops = response.hops.map((hop, at) =>
    entry(sentTo(hop, at === 0 ? prepared.headers : []), harResponse(hop)),
  );
  const typed = hops.length === 0 ? prepared.headers : [];
  const sent = response.sentHeaders.map(({ name, value }) => ({
    name,
    value: value.includes(HIDDEN) ? (findHeader(typed, name) ?? value) : value,
  }));
  const answer = {
    ...harResponse(response, content, exchange.bodyBytes),
    statusText: response.reason,
    _error: failure,
  };
  const { firstByteMs } = response;
  const request = sentTo(response, sent.length > 0 ? sent : typed);
  return [...hops, entry(request, answer, firstByteMs, Math.max(0, totalMs - firstByteMs))];
}

/** In Base64, a variable's name would pass for the password. */
function prepareForRecord(draft: RequestDraft): PreparedRequest {
  const { auth, url } = draft;
  const prepared = prepareRequest(draft);
  const credentials =
    auth.kind === 'basic' ? auth.username + auth.password : (/^(?:[^/]*\/\/)?[^/]*@/.exec(url)?.[0] ?? '');
  if (!credentials.includes('{{')) return prepared;
  const hide = ({ name, value }: Header): Header => ({
    name,
    value: /^authorization$/i.test(name) ? `Basic ${HIDDEN}` : value,
  });
  return { ...prepared, headers: prepared.headers.map(hide) };
}

function harRequest({ method, url, headers, body }: PreparedRequest): object {
  const mimeType = findHeader(headers, 'content-type') ?? '';
  const text = body && decodeUtf8(body);
  return {
    method,
    url,
    httpVersion: '',
    cookies: [],
    headers,
    queryString: readPairs(splitUrl(url).query).map(({ name, value }) => ({ name, value })),
    postData: body && {
      mimeType,
      text: text ?? toBase64(body),
      _encoding: text === undefined ? 'base64' : undefined,
    },
    headersSize: UNKNOWN,
    bodySize: body?.length ?? 0,
  };
}

function harResponse(
  { status, headers }: Pick<Hop, 'status' | 'headers'>,
  content?: Uint8Array,
  size = 0,
): object {
  const text = content && decodeUtf8(content);
  return {
    status,
    statusText: '',
    httpVersion: '',
    cookies: [],
    headers,
    content: {
      size: content?.length ?? size,
      mimeType: findHeader(headers, 'content-type') ?? '',
      text: content && (text ?? toBase64(content)),
      encoding: content && text === undefined ? 'base64' : undefined,
    },
    redirectURL: findHeader(headers, 'location') ?? '',
    headersSize: UNKNOWN,
    bodySize: UNKNOWN,
  };
}
