import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

interface Panel {
  element: RefObject<HTMLElement | null>;
  close: () => void;
}

/** Newest last. */
const panels: Panel[] = [];

function onKeyDown(event: KeyboardEvent): void {
  if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return;
  // An open dialog is above all panels but its own, and closes by itself.
  const within = [...document.querySelectorAll('dialog[open]')].at(-1) ?? document;
  const open = panels.filter(({ element }) => within.contains(element.current));
  const panel =
    open.findLast(({ element }) => element.current?.contains(document.activeElement)) ?? open.at(-1);
  if (!panel) return;
  event.preventDefault();
  panel.close();
}

/** Gives the ref for a panel. Escape closes the panel that has the focus, or else the one opened last. */
export function useEscape<Element extends HTMLElement>(close: () => void): RefObject<Element | null> {
  const element = useRef<Element>(null);
  const latest = useRef(close);
  latest.current = close;
  useLayoutEffect(() => {
    const panel = { element, close: () => latest.current() };
    panels.push(panel);
    // On the document, so that it comes before the commands, which listen on the window.
    document.addEventListener('keydown', onKeyDown);
    return () => void panels.splice(panels.indexOf(panel), 1);
  }, []);
  return element;
}
