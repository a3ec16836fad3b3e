import { render, type ComponentChild } from 'preact';
import './overlay.css';

/** Renders above the page, outside any component, until the content calls `close`. */
export function showOverlay(content: (close: () => void) => ComponentChild): () => void {
  // While a modal dialog is open, all outside it is inert.
  const dialog = [...document.querySelectorAll('dialog[open]')].at(-1);
  const parent = dialog ?? document.querySelector('html > .page-host') ?? document.body;
  const host = parent.appendChild(document.createElement('div'));
  const close = (): void => {
    render(null, host);
    host.remove();
  };
  render(content(close), host);
  return close;
}
