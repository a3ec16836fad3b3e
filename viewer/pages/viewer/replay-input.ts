import {
  isForViewer,
  typesText,
  type EarlyInput,
  type EarlyKey,
  type EarlyMouse,
} from '../../../core/messages/early-input';

const CONTROLS = 'button:enabled, input, [tabindex]';
/** Further than this from where the button went down, it was a drag. */
const LONGEST_CLICK = 3;
const LIKE_REAL = { bubbles: true, cancelable: true };

/**
 * Does in the viewer what the user did to the first screen. It comes from the site's process, so it reaches only
 * the document view: never the request editor, a menu or a dialog.
 */
export class InputReplay {
  private pressed: { input: EarlyMouse; target: Element } | undefined;

  constructor(private readonly container: HTMLElement) {}

  run(inputs: EarlyInput[]): void {
    // The user aimed at the rows as they stood, before any of these had an effect.
    const targets = inputs.map((input) =>
      'clientX' in input ? document.elementFromPoint(input.clientX, input.clientY) : null,
    );
    for (const [at, input] of inputs.entries()) {
      if (input.type === 'keydown') this.press(input);
      else if (input.type === 'paste') this.type(input.text);
      else if (input.type === 'scroll')
        this.container.querySelector('.tree')?.scrollTo(input.left, input.top);
      else this.point(input, this.within(targets[at]));
    }
  }

  private within(element: Element | null | undefined): Element | undefined {
    return element?.closest('.document-view') && !element.closest('dialog') ? element : undefined;
  }

  private type(text: string): void {
    if (this.within(document.activeElement) instanceof HTMLInputElement)
      document.execCommand('insertText', false, text);
  }

  private press(input: EarlyKey): void {
    const target = this.within(document.activeElement);
    if (!isForViewer(input) || !(target instanceof HTMLElement)) return;
    if (!target.dispatchEvent(new KeyboardEvent('keydown', { ...input, ...LIKE_REAL }))) return;
    // The browser does nothing by itself for a key that a script pressed.
    const { key, shiftKey } = input;
    if (key === 'Tab') this.tabFrom(target, shiftKey ? -1 : 1);
    else if (target instanceof HTMLButtonElement && (key === 'Enter' || key === ' ')) target.click();
    else if (typesText(input)) this.type(key);
    else if (target instanceof HTMLInputElement && key === 'Backspace') document.execCommand('delete');
  }

  private tabFrom(from: HTMLElement, step: number): void {
    const stops = [...this.container.querySelectorAll<HTMLElement>(CONTROLS)].filter(
      (control) => control.tabIndex >= 0 && control.checkVisibility(),
    );
    stops[stops.indexOf(from) + step]?.focus();
  }

  private point(input: EarlyMouse, target: Element | undefined): void {
    const { type, button, clientX, clientY } = input;
    const fire = (name: string, at = target ?? this.container): boolean =>
      at.dispatchEvent(new PointerEvent(name, { ...input, ...LIKE_REAL }));
    if (type === 'mousedown') this.pressed = target && { input, target };
    if (fire(type) && type === 'mousedown') target?.closest<HTMLElement>(CONTROLS)?.focus();
    if (type !== 'mouseup' || button !== 0 || !this.pressed) return;
    const { input: down, target: clicked } = this.pressed;
    this.pressed = undefined;
    if (Math.hypot(clientX - down.clientX, clientY - down.clientY) <= LONGEST_CLICK) fire('click', clicked);
  }
}
