const SAFE_CONTENT_TYPE =
  /^(application\/x-www-form-urlencoded|multipart\/form-data|text\/plain)\s*(;[\w =;-]*)?$/i;
const SAFE_VALUE = /^[\w *,./;=+-]{0,128}$/;

function isSafelisted([name, value]: [string, string]): boolean {
  if (name === 'content-type') return value.length <= 128 && SAFE_CONTENT_TYPE.test(value);
  if (name === 'accept') return SAFE_VALUE.test(value);
  return /^(accept|content)-language$/.test(name) && SAFE_VALUE.test(value) && !/[_/+]/.test(value);
}

/**
 * Whether changed response headers are not enough to let a call through CORS. A net rule cannot turn a
 * preflight's 404 into a success, expose every header to a call with credentials, or add cross-site cookies.
 * In doubt the answer is yes, which always works.
 */
export function needsRelay({ method, headers, credentials }: Request): boolean {
  return credentials === 'include' || !/^(GET|HEAD|POST)$/.test(method) || ![...headers].every(isSafelisted);
}
