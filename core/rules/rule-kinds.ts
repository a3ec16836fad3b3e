import type { Action, RuleKind } from './profile';

export const RULE_KINDS = ['headers', 'cors', 'body', 'mock', 'redirect', 'block', 'delay'] as const;

export const KIND_LABELS: Record<RuleKind, string> = {
  headers: 'Headers',
  cors: 'Allow CORS',
  body: 'Request body',
  mock: 'Mock',
  redirect: 'Redirect',
  block: 'Block',
  delay: 'Delay',
};

/** What the editor starts with. */
export function createAction(kind: RuleKind): Action {
  switch (kind) {
    case 'headers':
      return { kind, changes: [{ of: 'request', operation: 'set', name: '', value: '' }], pageLoads: false };
    case 'body':
      return { kind, mode: 'set', values: [{ path: '', value: '' }], text: '' };
    case 'mock': {
      const headers = [{ name: 'Content-Type', value: 'application/json', enabled: true }];
      return { kind, status: 200, headers, body: '' };
    }
    case 'redirect':
      return { kind, to: '' };
    case 'delay':
      return { kind, milliseconds: 2000 };
    case 'cors':
    case 'block':
      return { kind };
  }
}
