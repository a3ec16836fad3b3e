import type { MarkOf } from '../../../../core/rules/compile-rules';
import { keepInSession } from '../../storage/session-storage';

const SECRET_KEY = 'site-rules:secret';
const MARK_BYTES = 12;

/** Marks derive from a secret in session storage, so those that pages hold outlive a stopped service worker. */
export async function createMarker(): Promise<MarkOf> {
  const stored = (await chrome.storage.session.get(SECRET_KEY))[SECRET_KEY];
  const secret = typeof stored === 'string' ? stored : crypto.randomUUID();
  if (secret !== stored) await keepInSession(SECRET_KEY, secret);
  return async (ruleId, origin) => {
    const seed = new TextEncoder().encode(JSON.stringify([secret, ruleId, origin]));
    const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', seed), 0, MARK_BYTES);
    return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
  };
}
