import { hmac } from '@noble/hashes/hmac.js';
import { sha1 } from '@noble/hashes/legacy.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { concatenate } from '../bytes';
import type { AuthOf } from '../http/auth';
import { toBase64 } from '../http/base64';
import { findHeader } from '../http/find-header';
import { prepareRequest, type PreparedRequest } from '../http/prepare-request';
import type { RequestDraft } from '../http/request';
import { withAuthorization } from './add-credentials';
import {
  createNonce,
  methodAsSent,
  quoted,
  secondsNow,
  targetOf,
  urlAtServer,
  utf8,
} from './signature-parts';

const HASHES = new Map(Object.entries({ sha1, sha256 }));

function payload({ headers }: PreparedRequest, body: Uint8Array): Uint8Array {
  const type = (findHeader(headers, 'content-type') ?? '').replace(/;.*/, '').trim().toLowerCase();
  return concatenate([utf8(`hawk.1.payload\n${type}\n`), body, utf8('\n')]);
}

export function signHawk(request: RequestDraft, auth: AuthOf<'hawk'>): RequestDraft {
  const digest = HASHES.get(auth.algorithm);
  if (!digest) throw new Error(`Hawk has no algorithm "${auth.algorithm}". Choose one under Auth.`);
  const prepared = prepareRequest(request);
  const { hostname, port, protocol } = urlAtServer(prepared);
  const { id, ext, app } = auth;
  const ts = auth.timestamp || secondsNow();
  const nonce = auth.nonce || createNonce();
  const hash =
    auth.hashesBody && prepared.body?.length ? toBase64(digest(payload(prepared, prepared.body))) : '';
  const lines = [
    'hawk.1.header',
    ts,
    nonce,
    methodAsSent(prepared).toUpperCase(),
    targetOf(prepared.url),
    hostname,
    port || (protocol === 'https:' ? '443' : '80'),
    hash,
    ext.replaceAll('\\', '\\\\'),
    ...(app ? [app, auth.delegation] : []),
  ];
  const mac = toBase64(hmac(digest, utf8(auth.secretKey), utf8(`${lines.join('\n')}\n`)));
  const attributes = Object.entries({ id, ts, nonce, hash, ext, mac, app, dlg: app && auth.delegation })
    .filter(([, value]) => value)
    .map(([name, value]) => `${name}=${quoted(value)}`);
  return withAuthorization(request, `Hawk ${attributes.join(', ')}`);
}
