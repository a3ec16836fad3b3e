import type { JSX } from 'preact';
import type { Collection } from '../../../core/saved/collection';
import { reportFailure } from '../../ui/toast';
import { allowScripts } from './allow-scripts';
import './scripts.css';

export type ScriptOwner = Pick<Collection, 'id' | 'name' | 'scriptsAllowed'>;

export function RunScripts({ collection }: { collection: ScriptOwner | undefined }): JSX.Element {
  if (!collection) return <span class="muted">Scripts run once this is saved in a collection.</span>;
  return (
    <label class="inline scripts-switch" title={`For all of "${collection.name}"`}>
      <input
        type="checkbox"
        checked={Boolean(collection.scriptsAllowed)}
        onChange={({ currentTarget: { checked } }) =>
          reportFailure(() => allowScripts(collection.id, checked))
        }
      />
      Run scripts
    </label>
  );
}
