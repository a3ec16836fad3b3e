import type { ReadonlySignal, Signal } from '@preact/signals';
import type { ComponentChild, JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { BranchSettings } from '../../../core/saved/collection';
import { inheritedAuth } from '../../../core/saved/inheritance';
import { collectionOf, type Located } from '../../../core/saved/outline';
import { isRunnable } from '../../../core/saved/script';
import { EmptyState } from '../../ui/message';
import { Tabs, type Tab } from '../../ui/tabs';
import { Description, NamedDescriptions } from '../descriptions/description';
import type { VariableEdits } from '../environments/variable-edits';
import { AuthEditor } from '../request/auth-editor';
import type { Autosave } from '../saved/autosave';
import { collectionVariables } from '../saved/environments';
import { SaveFailure } from '../saved/save-failure';
import { ScriptsEditor } from '../scripts/scripts-editor';

export type SettingsPart = 'docs' | 'variables' | 'auth' | 'scripts';

export interface SettingsModel {
  readonly part: Signal<SettingsPart>;
  readonly located: ReadonlySignal<Located | undefined>;
  /** The edits on screen while they are ahead of what is stored. */
  readonly changes: ReadonlySignal<BranchSettings>;
  readonly autosave: Autosave;
  readonly variableEdits: VariableEdits;
  edit(changes: BranchSettings): void;
}

interface PartTab extends Tab<SettingsPart> {
  content: ComponentChild;
}

function partsOf(model: SettingsModel, located: Located): PartTab[] {
  const { entry, ancestors } = located;
  const isCollection = entry.kind === 'collection';
  const settings: BranchSettings = { ...entry, ...model.changes.value };
  const { description, scripts, auth = { kind: isCollection ? 'none' : 'inherit' } } = settings;
  const { variables } = model.variableEdits;
  const described = variables.flatMap(({ name, description: text }) => (text ? { name, text } : []));
  const parts: PartTab[] = [
    {
      id: 'docs',
      label: 'Docs',
      content: (
        <>
          <Description text={description} onChange={(text) => model.edit({ description: text })} />
          <NamedDescriptions title="Variables" rows={described} />
        </>
      ),
    },
    {
      id: 'variables',
      label: 'Variables',
      badge: variables.length,
      content: model.variableEdits.renderTable(),
    },
    {
      id: 'auth',
      label: 'Auth',
      badge: auth.kind !== 'none' && auth.kind !== 'inherit' && '•',
      content: (
        <>
          <AuthEditor
            auth={auth}
            inherited={inheritedAuth(ancestors)}
            onChange={(edited) => model.edit({ auth: edited })}
          />
          <p class="muted settings-hint">
            Every request in this {entry.kind} whose auth is "Inherit" uses it. Changes are saved as you type.
          </p>
        </>
      ),
    },
    {
      id: 'scripts',
      label: 'Scripts',
      badge: scripts?.some(isRunnable) && '•',
      content: (
        <>
          <ScriptsEditor
            scripts={scripts}
            onChange={(edited) => model.edit({ scripts: edited })}
            collection={collectionOf(located)}
            ancestors={ancestors}
          />
          <p class="muted settings-hint">
            They run for every request in this {entry.kind}. Changes are saved as you type.
          </p>
        </>
      ),
    },
  ];
  return parts.filter(({ id }) => isCollection || id !== 'variables');
}

export function SettingsPane({ model }: { model: SettingsModel }): JSX.Element {
  const located = model.located.value;
  const collection = located && collectionOf(located);
  useLayoutEffect(() => {
    collectionVariables.value = collection?.variables ?? [];
  }, [collection]);
  if (!located) return <EmptyState title="This was deleted">Close this tab.</EmptyState>;
  const { name, kind } = located.entry;
  const part = model.part.value;
  const parts = partsOf(model, located);
  return (
    <>
      <div class="workbench-heading inline">
        <h2 class="truncate">{name}</h2>
        <span class="badge">{kind === 'collection' ? 'Collection' : 'Folder'}</span>
        <span class="grow" />
        {part === 'variables' && model.variableEdits.renderRevealButton()}
      </div>
      <div class="bar">
        <Tabs
          label={`Settings of the ${kind}`}
          tabs={parts}
          selected={part}
          onSelect={(id) => (model.part.value = id)}
        />
      </div>
      <SaveFailure autosave={model.autosave} />
      <SaveFailure autosave={model.variableEdits.autosave} />
      <div key={part} class="settings-part column grow" role="tabpanel">
        {parts.find(({ id }) => id === part)?.content}
      </div>
    </>
  );
}
