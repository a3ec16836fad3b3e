import { useLayoutEffect, useRef } from 'preact/hooks';
import { keyOf } from './read-key';
import { reportFailure } from './toast';

const shortcuts: { key: string; isFallback: boolean; run: () => unknown }[] = [];

function onKeyDown(event: KeyboardEvent): void {
  const pressed = keyOf(event);
  const fitting = shortcuts.filter(({ key }) => key === pressed);
  const shortcut = fitting.find(({ isFallback }) => !isFallback) ?? fitting[0];
  if (!shortcut || event.defaultPrevented) return;
  event.preventDefault();
  if (!document.querySelector('dialog[open]')) reportFailure(shortcut.run);
}

/** Takes a key for the whole page, ahead of a document's commands. A fallback gives way to any other taker. */
export function useShortcut(key: string, run: () => unknown, isFallback = false): void {
  const latest = useRef(run);
  latest.current = run;
  useLayoutEffect(() => {
    const shortcut = { key, isFallback, run: () => latest.current() };
    shortcuts.push(shortcut);
    document.addEventListener('keydown', onKeyDown);
    return () => void shortcuts.splice(shortcuts.indexOf(shortcut), 1);
  }, [key]);
}
