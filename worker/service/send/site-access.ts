import { RemediableError } from '../../../core/http/remedy';
import { platform } from '../platform/current';

/**
 * Without access a request is still delivered, but without its typed headers, and its answer is withheld.
 * So this throws before anything is sent.
 */
export async function requireAccess(url: string, redirectedFrom?: string): Promise<void> {
  const { protocol, hostname } = new URL(url);
  // A WebSocket counts as the http or https of its host.
  const origins = [`${protocol.replace('ws', 'http')}//${hostname}/*`];
  if (await chrome.permissions.contains({ origins })) return;
  const outcome = redirectedFrom
    ? `${new URL(redirectedFrom).host} answered with a redirect, which was not followed.`
    : 'Not sent.';
  throw new RemediableError(
    `${outcome} Verbatim JSON has no access to ${hostname}: ${platform.siteAccessSetting} limits it.`,
    { kind: 'grant-access', origins },
  );
}
