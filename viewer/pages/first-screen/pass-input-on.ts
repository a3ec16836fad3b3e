import { isForViewer, type EarlyInput, type EarlyKey } from '../../../core/messages/early-input';

const MOUSE_EVENTS = ['mousedown', 'pointermove', 'mouseup', 'contextmenu'] as const;

const modifiersOf = ({ ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent | MouseEvent) =>
  ({ ctrlKey, metaKey, altKey, shiftKey }) as const;

const linkAt = (event: Event): Element | null => {
  const [target] = event.composedPath();
  return target instanceof Element ? target.closest('a') : null;
};

/** Takes what the user does to the first screen, until `signal`. Only a link to another page works at once. */
export function passInputOn(pass: (input: EarlyInput) => void, signal: AbortSignal): void {
  function listen<Type extends keyof WindowEventMap>(
    type: Type,
    read: (event: WindowEventMap[Type]) => EarlyInput | false,
  ): void {
    const listener = (event: WindowEventMap[Type]): void => {
      const input = event.isTrusted && read(event);
      if (!input) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      pass(input);
    };
    addEventListener(type, listener, { capture: true, signal });
  }

  listen('keydown', (event) => {
    const { key, code } = event;
    const modifierAltGraph = event.getModifierState('AltGraph');
    const pressed: EarlyKey = { type: 'keydown', key, code, modifierAltGraph, ...modifiersOf(event) };
    return isForViewer(pressed) && pressed;
  });
  listen('paste', ({ clipboardData }) => ({ type: 'paste', text: clipboardData?.getData('text') ?? '' }));
  for (const type of MOUSE_EVENTS)
    listen(type, (event) => {
      const { clientX, clientY, button, buttons, detail } = event;
      const isOwn = type === 'pointermove' ? buttons === 1 : button === 0 || button === 2;
      if (!isOwn || linkAt(event)?.matches(':not([data-pointer])')) return false;
      const pointerId = event instanceof PointerEvent ? event.pointerId : undefined;
      return { type, clientX, clientY, button, buttons, detail, pointerId, ...modifiersOf(event) };
    });
  // The viewer makes its own click of what was passed on. In a sandboxed page it would get this one as well.
  const swallow = (event: Event): void => {
    if (!event.isTrusted || linkAt(event)?.matches(':not([data-pointer])')) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  addEventListener('click', swallow, { capture: true, signal });
}
