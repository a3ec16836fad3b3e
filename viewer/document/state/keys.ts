import type { ViewerState } from './viewer-state';
import { keyOf } from '../../ui/read-key';
import { reportFailure } from '../../ui/toast';

const IS_MAC = navigator.platform.startsWith('Mac');
const KEY_FACES: Record<string, string> = {
  Mod: IS_MAC ? '⌘' : 'Ctrl',
  Alt: IS_MAC ? '⌥' : 'Alt',
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
};

/** A key of a command, as people write it. */
export function describeKey(key: string): string {
  const parts = key.split(/\+(?=.)/);
  return parts
    .map(
      (part) =>
        KEY_FACES[part] ?? (parts.length > 1 ? part.replace(/^.$/, (letter) => letter.toUpperCase()) : part),
    )
    .join('+');
}

/** Newest last. A page can show several documents at once. */
const listening: ViewerState[] = [];

function onKeyDown(event: KeyboardEvent): void {
  const { target } = event;
  if (event.defaultPrevented || !(target instanceof Element)) return;
  const dialog = target.closest('dialog');
  const viewer =
    listening.findLast(({ element }) => element.current?.contains(target)) ??
    listening.findLast(({ element }) => !dialog || dialog.contains(element.current));
  if (!viewer || (dialog && !dialog.contains(viewer.element.current))) return;

  const key = keyOf(event);
  const isTyping = target.matches('input, textarea, select, [contenteditable]');
  const isPressing = target.matches('button, a, summary') && (key === 'Enter' || key === 'Space');
  const isElsewhere = target !== document.body && !viewer.element.current?.contains(target);
  const isShortcut = key.startsWith('Mod+') || key === 'F3' || key === 'Shift+F3';
  if (isPressing || (!isShortcut && (isTyping || (isElsewhere && !target.matches('button'))))) return;

  const isInView = !isTyping && !(isShortcut && isElsewhere);
  const isInTree = isInView && viewer.view.value === 'tree';
  const command = viewer.commandGroups
    .flatMap(({ commands }) => commands)
    .find(
      ({ keys, inTree, inView, isAvailable }) =>
        keys?.includes(key) &&
        (isInTree || !inTree) &&
        (isInView || !inView) &&
        (isAvailable?.(viewer) ?? true),
    );
  if (!command) return;
  event.preventDefault();
  reportFailure(() => command.run(viewer));
}

/** Runs commands for their keys, until the returned function is called. */
export function listenForKeys(viewer: ViewerState): () => void {
  listening.push(viewer);
  addEventListener('keydown', onKeyDown);
  return () => void listening.splice(listening.indexOf(viewer), 1);
}
