import { formatBytes, formatDuration } from '../format-quantity';
import type { Action } from './profile';

/** One line for the list of rules. It names headers but never shows their values, which may be secret. */
export function describeAction(action: Action): string {
  switch (action.kind) {
    case 'headers':
      return action.changes
        .map(({ operation, of, name }) => `${operation === 'set' ? 'Sets' : 'Removes'} ${of} header ${name}`)
        .join(' · ');
    case 'cors':
      return 'Lets the app read this API';
    case 'body':
      return action.mode === 'set'
        ? `Sets ${action.values.map(({ path }) => path).join(', ')}`
        : 'Replaces the body';
    case 'mock':
      return `Answers ${action.status} with ${formatBytes(new TextEncoder().encode(action.body).length)}`;
    case 'redirect':
      return `Goes to ${action.to}`;
    case 'block':
      return 'Fails as a network error';
    case 'delay':
      return `Waits ${formatDuration(action.milliseconds)}`;
  }
}
