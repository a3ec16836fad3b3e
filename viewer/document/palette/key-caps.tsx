import type { JSX } from 'preact';
import { describeKey } from '../state/keys';
import './key-caps.css';

export function KeyCaps({ keys }: { keys: string[] }): JSX.Element {
  return (
    <span class="key-caps">
      {keys.map((key) => (
        <kbd key={key}>{describeKey(key)}</kbd>
      ))}
    </span>
  );
}
