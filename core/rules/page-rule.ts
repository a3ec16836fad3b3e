import { withoutFragment } from '../http/without-fragment';
import type { ActionOf, RuleKind } from './profile';
import { matchUrl, type UrlPattern } from './url-pattern';

/**
 * The browser's net rules cannot tell `localhost:3000` from `localhost:4000`. So each waits for a mark: a
 * secret that only the wrapper on the rule's own origin knows, and puts in the fragment of a matching call's
 * URL. A fragment is never sent, and `response.url` leaves it out.
 */
export type Mark = string;

/** An action as a page may know it. Header values stay in the browser's net rules. */
export type PageAction =
  { kind: 'headers' | 'cors' | 'block'; mark: Mark } | ActionOf<'body' | 'mock' | 'redirect' | 'delay'>;

export interface PageRule {
  pattern: UrlPattern;
  methods: string[];
  action: PageAction;
}

/** All that the rules do to one call. */
export interface Plan {
  /** Where the call goes, after any redirect. */
  url: string;
  marks: Mark[];
  delayMs: number;
  bodyChanges: ActionOf<'body'>[];
  mock?: ActionOf<'mock'>;
  acting: RuleKind[];
}

function matching(rules: readonly PageRule[], method: string, url: URL): PageRule[] {
  return rules.filter(
    ({ methods, pattern }) => (methods.length === 0 || methods.includes(method)) && matchUrl(pattern, url),
  );
}

/** The Headers and Allow CORS rules for a URL that is really requested. */
export function networkActions(
  rules: readonly PageRule[],
  method: string,
  url: URL,
): { kind: RuleKind; mark: Mark }[] {
  return matching(rules, method.toUpperCase(), url)
    .map(({ action }) => action)
    .filter((action) => 'mark' in action)
    .filter(({ kind }) => kind !== 'block');
}

/** Nothing if no rule matches. Of rules that exclude each other, the first wins. */
export function planCall(rules: readonly PageRule[], method: string, url: URL): Plan | undefined {
  const matched = matching(rules, method.toUpperCase(), url);
  if (matched.length === 0) return undefined;
  const actions = matched.map(({ action }) => action);
  const delay = actions.find((action) => action.kind === 'delay');
  const plan: Plan = {
    url: url.href,
    marks: [],
    delayMs: delay?.milliseconds ?? 0,
    bodyChanges: [],
    acting: delay ? ['delay'] : [],
  };

  const fate = matched.find(({ action }) => ['mock', 'block', 'redirect'].includes(action.kind));
  if (fate) plan.acting.push(fate.action.kind);
  if (fate?.action.kind === 'mock') return { ...plan, mock: fate.action };
  if (fate?.action.kind === 'block') return { ...plan, marks: [fate.action.mark] };
  const target = fate?.action.kind === 'redirect' ? redirect(url, fate.pattern, fate.action.to) : url;

  const bodyChanges = /^(GET|HEAD)$/i.test(method) ? [] : actions.filter((action) => action.kind === 'body');
  const network = networkActions(rules, method, target);
  return {
    ...plan,
    url: target.href,
    marks: network.map(({ mark }) => mark),
    bodyChanges,
    acting: [...new Set([...plan.acting, ...[...bodyChanges, ...network].map(({ kind }) => kind)])],
  };
}

/** `to` is a whole URL with its wildcards after the host, so no capture can change where it points. */
function redirect(url: URL, pattern: UrlPattern, to: string): URL {
  const captures = matchUrl(pattern, url) ?? [];
  const target = new URL(to.replaceAll('*', () => captures.shift() ?? ''));
  if (!to.includes('?') && !pattern.path.includes('?')) target.search = url.search;
  return target;
}

export function withMarks(url: string, marks: readonly Mark[]): string {
  return marks.length === 0 ? url : `${withoutFragment(url)}#site-rules.${marks.join('.')}`;
}
