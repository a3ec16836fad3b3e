import type { Mark } from './page-rule';
import type { HeaderChange } from './profile';
import { matchGlob, type UrlPattern } from './url-pattern';

interface HeaderEdit {
  header: string;
  operation: HeaderChange['operation'];
  value?: string;
}

/** A `declarativeNetRequest` rule, before it has an id and a priority. */
export interface NetRule {
  action: { type: 'block' | 'modifyHeaders'; requestHeaders?: HeaderEdit[]; responseHeaders?: HeaderEdit[] };
  condition: {
    urlFilter: string;
    isUrlFilterCaseSensitive: boolean;
    requestDomains?: string[];
    resourceTypes?: ('main_frame' | 'sub_frame')[];
    requestMethods?: 'get'[];
  };
}

/**
 * URL filters rather than regular expressions, of which Chrome allows 1,000, each of under 2 KB compiled.
 * `|` and `^` have a meaning in a filter and no escape, so a wildcard stands in for them.
 */
const filterOf = (glob: string): string => glob.replace(/[|^*]+/g, '*');

/** The wrapper has matched the URL already. Matching it again keeps a header from following a redirect. */
function markedCalls({ origin, path }: UrlPattern, mark: Mark): NetRule['condition'] {
  const domain = origin.includes('*') ? /^https?:\/\/(?:\*\.)?([^:[]+)/.exec(origin)?.[1] : undefined;
  return {
    urlFilter: `|${filterOf(`${origin === '*' ? 'http*' : origin}${path}*#*${mark}`)}`,
    isUrlFilterCaseSensitive: true,
    ...(domain && { requestDomains: [domain] }),
  };
}

function modifyHeaders(changes: readonly HeaderChange[]): NetRule['action'] {
  const edits = (side: HeaderChange['of']): HeaderEdit[] | undefined => {
    const found = changes
      .filter(({ of }) => of === side)
      .map(({ name, operation, value }) => ({
        header: name,
        operation,
        ...(operation === 'set' && { value }),
      }));
    // The browser refuses an empty list.
    return found.length > 0 ? found : undefined;
  };
  return { type: 'modifyHeaders', requestHeaders: edits('request'), responseHeaders: edits('response') };
}

export function headerRule(changes: readonly HeaderChange[], pattern: UrlPattern, mark: Mark): NetRule {
  return { action: modifyHeaders(changes), condition: markedCalls(pattern, mark) };
}

/** Loads of the app's own pages need no mark: their URL gives the exact origin. */
export function pageLoadRules(
  changes: readonly HeaderChange[],
  pattern: UrlPattern,
  origin: string,
): NetRule[] {
  if (!matchGlob(pattern.origin, origin)) return [];
  const { path } = pattern;
  const endings = path.endsWith('*') ? [''] : ['|', '#', ...(path.includes('?') ? [] : ['?'])];
  return endings.map((ending) => ({
    action: modifyHeaders(changes),
    condition: {
      urlFilter: `|${filterOf(origin + path)}${ending}`,
      isUrlFilterCaseSensitive: true,
      resourceTypes: ['main_frame', 'sub_frame'],
      // Any site can post a form to the app, and that must not gain the rule's credentials.
      requestMethods: ['get'],
    },
  }));
}

/** Enough for a call without a preflight or credentials. The service worker sends the others. */
export function corsRule(origin: string, pattern: UrlPattern, mark: Mark): NetRule {
  const set = (name: string, value: string): HeaderChange => ({
    of: 'response',
    operation: 'set',
    name,
    value,
  });
  const changes = [set('Access-Control-Allow-Origin', origin), set('Access-Control-Expose-Headers', '*')];
  return headerRule(changes, pattern, mark);
}

export function blockRule(pattern: UrlPattern, mark: Mark): NetRule {
  return { action: { type: 'block' }, condition: markedCalls(pattern, mark) };
}
