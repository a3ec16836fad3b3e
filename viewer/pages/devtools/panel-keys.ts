import { keyOf } from '../../ui/read-key';

const VIEWER_KEYS = ['Escape', 'Mod+f', 'Mod+Shift+f', 'Mod+g', 'Mod+Shift+g', 'F3', 'Shift+F3'];

/**
 * Chromium's DevTools takes its own shortcuts from a panel's document before the panel's code hears them, and knows
 * them by `keyCode`. So that is hidden for the keys that the viewer uses. An Escape that closes nothing here is passed
 * on, and opens the console as it does elsewhere.
 */
export function keepKeysInPanel(): void {
  document.documentElement.addEventListener('keydown', (event) => {
    const key = keyOf(event);
    if (!VIEWER_KEYS.includes(key)) return;
    const { keyCode, code, target } = event;
    Object.defineProperty(event, 'keyCode', { value: 0 });
    if (key !== 'Escape' || (target instanceof Element && target.closest('dialog, [popover], input'))) return;
    setTimeout(() => {
      if (!event.defaultPrevented)
        document.dispatchEvent(new KeyboardEvent('keydown', { key, code, keyCode }));
    });
  });
}
