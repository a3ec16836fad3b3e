import type { JSX } from 'preact';
import './swatch.css';

export function Swatch({ colour }: { colour: string }): JSX.Element | null {
  if (!CSS.supports('color', colour)) return null;
  return <span class="swatch" style={{ '--swatch': colour }} aria-hidden="true" />;
}
