import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { isRunnable, type Script } from '../../../core/saved/script';
import { Tabs } from '../../ui/tabs';
import { CodeEditor } from '../code/code-editor';
import { RunScripts, type ScriptOwner } from './run-scripts';
import './scripts.css';

type Moment = Script['listen'];

const MOMENTS = {
  prerequest: { label: 'Pre-request', hint: 'Runs before sending: pm.variables.set("now", Date.now())' },
  test: {
    label: 'Test',
    hint: 'Runs after the response: pm.test("Created", () => pm.response.to.have.status(201))',
  },
};

interface ScriptsEditorProps {
  scripts: readonly Script[] | undefined;
  onChange: (scripts: Script[]) => void;
  collection: ScriptOwner | undefined;
  /** The collection and folders above, whose scripts run first. */
  ancestors?: readonly { name: string; scripts?: readonly Script[] }[];
}

/** The scripts of a collection, folder or request. It fills a flex column. */
export function ScriptsEditor({
  scripts = [],
  onChange,
  collection,
  ancestors = [],
}: ScriptsEditorProps): JSX.Element {
  const has = (moment: Moment): boolean =>
    scripts.some(({ listen, code }) => listen === moment && code.trim());
  const [moment, setMoment] = useState<Moment>(has('prerequest') ? 'prerequest' : 'test');
  const { label, hint } = MOMENTS[moment];
  const own = scripts.filter(({ listen }) => listen === moment);
  const shown = own.length > 0 ? own : [{ listen: moment, code: '', enabled: true }];
  const change = (script: Script, changes: Partial<Script>): void => {
    const all = scripts.includes(script) ? scripts : [...scripts, script];
    onChange(
      all.map((other) => (other === script ? { ...script, ...changes } : other)).filter(({ code }) => code),
    );
  };
  const earlier = ancestors.filter((branch) =>
    branch.scripts?.some((script) => script.listen === moment && isRunnable(script)),
  );
  const tabs = (['prerequest', 'test'] as const).map((id) => ({
    id,
    label: MOMENTS[id].label,
    badge: has(id) && '•',
  }));
  return (
    <div class="scripts-editor column grow">
      <div class="inline">
        <Tabs label="When the script runs" tabs={tabs} selected={moment} onSelect={setMoment} />
        <span class="grow" />
        <RunScripts collection={collection} />
      </div>
      {earlier.length > 0 && (
        <p class="muted">It runs after that of {earlier.map(({ name }) => `"${name}"`).join(' and ')}.</p>
      )}
      {shown.map((script, at) => (
        <div key={`${moment}${at}`} class="scripts-editor column grow">
          {(shown.length > 1 || !script.enabled) && (
            <label class="inline scripts-switch">
              <input
                type="checkbox"
                checked={script.enabled}
                onChange={() => change(script, { enabled: !script.enabled })}
              />
              Use script {at + 1}
            </label>
          )}
          <CodeEditor
            label={`${label} script${at > 0 ? ` ${at + 1}` : ''}`}
            language="javascript"
            value={script.code}
            onChange={(code) => change(script, { code })}
          />
        </div>
      ))}
      {!has(moment) && <p class="muted">{hint}</p>}
    </div>
  );
}
