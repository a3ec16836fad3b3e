// https://www.rfc-editor.org/rfc/rfc7616
import { md5 } from '@noble/hashes/legacy.js';
import { sha256, sha512_256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import type { AuthOf } from '../http/auth';
import { prepareRequest } from '../http/prepare-request';
import type { Header, RequestDraft } from '../http/request';
import { withAuthorization, withoutAuth } from './add-credentials';
import { createNonce, methodAsSent, quoted, targetOf, utf8 } from './signature-parts';

type Digest = AuthOf<'digest'>;
export type Challenge = Partial<Record<string, string>>;

const HASHES = new Map(Object.entries({ MD5: md5, 'SHA-256': sha256, 'SHA-512-256': sha512_256 }));
/** A scheme's name, or one of its parameters. */
const CHALLENGE_PART = /([\w!#$%&'*+.^`|~-]+)(?:\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s,]*)))?/g;

const hashFor = (algorithm = ''): typeof md5 | typeof sha256 | typeof sha512_256 | undefined =>
  HASHES.get(algorithm.toUpperCase().replace(/-SESS$/, '') || 'MD5');

/** The first Digest challenge whose algorithm we have, or else the first. */
export function findChallenge(headers: readonly Header[]): Challenge | undefined {
  const offered = headers.filter(({ name }) => /^www-authenticate$/i.test(name)).map(({ value }) => value);
  const challenges: Challenge[] = [];
  let current: Challenge = {};
  for (const [, name = '', inQuotes, bare] of offered.join(', ').matchAll(CHALLENGE_PART)) {
    const value = inQuotes?.replace(/\\(.)/g, '$1') ?? bare;
    if (value === undefined) current = {};
    else current[name.toLowerCase()] = value;
    if (value === undefined && /^digest$/i.test(name)) challenges.push(current);
  }
  return challenges.find(({ algorithm }) => hashFor(algorithm)) ?? challenges[0];
}

export function answerChallenge(request: RequestDraft, auth: Digest, challenge: Challenge): RequestDraft {
  const { realm = '', nonce = '', opaque, userhash } = challenge;
  const algorithm = challenge.algorithm ?? (auth.algorithm || (request.postmanRules ? 'MD5' : ''));
  const digest = hashFor(algorithm);
  if (!digest) throw new Error(`The Digest algorithm "${algorithm}" is not supported.`);
  const hash = (...parts: string[]): string => bytesToHex(digest(utf8(parts.join(':'))));
  const offered = challenge.qop?.split(/\s*,\s*/) ?? [];
  const qop = [auth.qop, 'auth', 'auth-int'].find((wanted) => wanted && offered.includes(wanted));
  const count = (nonce === auth.nonce && auth.nonceCount) || '00000001';
  const clientNonce = auth.clientNonce || createNonce();
  const isSession = /-sess$/i.test(algorithm);
  const hidesUser = userhash?.toLowerCase() === 'true';

  const prepared = prepareRequest(request);
  const uri = targetOf(prepared.url);
  const login = hash(auth.username, realm, auth.password);
  const bodyHash = qop === 'auth-int' ? [bytesToHex(digest(prepared.body ?? utf8('')))] : [];
  const response = hash(
    isSession ? hash(login, nonce, clientNonce) : login,
    nonce,
    ...(qop ? [count, clientNonce, qop] : []),
    hash(methodAsSent(prepared), uri, ...bodyHash),
  );
  const parts = [
    `username=${quoted(hidesUser ? hash(auth.username, realm) : auth.username)}`,
    `realm=${quoted(realm)}`,
    `nonce=${quoted(nonce)}`,
    `uri=${quoted(uri)}`,
    algorithm && `algorithm=${algorithm}`,
    qop && `qop=${qop}, nc=${count}`,
    (qop || isSession) && `cnonce=${quoted(clientNonce)}`,
    `response="${response}"`,
    opaque && `opaque=${quoted(opaque)}`,
    hidesUser && 'userhash=true',
  ];
  return withAuthorization(request, `Digest ${parts.filter(Boolean).join(', ')}`);
}

/** The first request goes without credentials, unless the settings hold a challenge already. */
export function signDigest(request: RequestDraft, auth: Digest): RequestDraft {
  const { realm, nonce, qop, opaque } = auth;
  if (realm && nonce) return answerChallenge(request, auth, { realm, nonce, qop, opaque });
  return withoutAuth(request);
}
