// Runs in the page's own world, where its console looks names up; under a CSP sandbox, in the content script's.
import { CONSOLE_REQUEST } from '../../core/messages/console';
import { parseExactly } from './parse-exactly';

function set(value: unknown): void {
  Object.defineProperty(self, 'json', { value, writable: true, configurable: true });
}

function get(): unknown {
  const text = new Text();
  const hasText = dispatchEvent(new FocusEvent(CONSOLE_REQUEST, { relatedTarget: text, cancelable: true }));
  if (!hasText) throw new Error(text.data);
  const value = parseExactly(text.data);
  set(value);
  return value;
}

// A page that ran scripts of its own keeps its own `json`.
if (!Object.hasOwn(self, 'json')) Object.defineProperty(self, 'json', { get, set, configurable: true });
