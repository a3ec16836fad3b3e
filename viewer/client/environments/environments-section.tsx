import { computed, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { plural } from '../../../core/format-quantity';
import { createEnvironment, GLOBALS_ID, type Environment } from '../../../core/saved/environment';
import { matchWords } from '../../../core/saved/match-words';
import { exportEnvironment, exportHttpEnvironment } from '../import-export/flows';
import {
  activeEnvironment,
  choosableEnvironments,
  environments,
  setPreferences,
  storedEnvironments,
} from '../saved/environments';
import { addToLibrary, callLibrary } from '../saved/library-client';
import { Button, IconButton } from '../../ui/button';
import type { MenuEntry } from '../../ui/menu';
import { MenuButton } from '../../ui/menu-button';
import { EmptyState } from '../../ui/message';
import { askName } from '../../ui/ask-name';
import { offerUndo } from '../sidebar/deletions';
import { SideList } from '../sidebar/side-list';
import { SideSection } from '../sidebar/side-section';
import { closeTab, openTabs } from '../tabs/open-tabs';
import { CapturedValues } from './captured-values';
import { openVariables } from './variables-tab';

const ROW_HEIGHT = 28;

const filter = signal('');
const selectedId = signal<string>();

const rows = computed(() => {
  const matches = matchWords(filter.value);
  return environments.value.filter((environment) =>
    matches([environment, ...environment.variables].map(({ name }) => name.toLowerCase()).join('\n')),
  );
});

/** The first environment is made the active one, since that is why it was made. */
async function add(environment: Environment): Promise<void> {
  const isFirst = !choosableEnvironments.value.length;
  await addToLibrary({ environments: [environment] });
  await (isFirst ? setPreferences({ activeEnvironmentId: environment.id }) : storedEnvironments.refresh());
  filter.value = '';
  selectedId.value = environment.id;
  openVariables(environment.id);
}

function addEnvironment(): void {
  const use = (name: string): Promise<void> => add(createEnvironment(name));
  askName({ title: 'New environment', submitLabel: 'Create', suggestion: 'Development', use });
}

function rename({ id, name }: Environment): void {
  const use = (name: string): Promise<void> => callLibrary((library) => library.renameEnvironment(id, name));
  askName({ title: 'Rename environment', submitLabel: 'Rename', suggestion: name, use });
}

async function removeWithUndo(environment: Environment): Promise<void> {
  await callLibrary((library) => library.deleteEnvironment(environment.id));
  openTabs.value.filter(({ subjectId }) => subjectId === environment.id).forEach(closeTab);
  const undo = (): Promise<void> => addToLibrary({ environments: [environment] });
  offerUndo({ what: `"${environment.name}"`, undo });
}

function menuOf(environment: Environment): MenuEntry[] {
  const { id, name, variables } = environment;
  const active = id === activeEnvironment.value?.id;
  return [
    {
      label: 'Active',
      checked: active || id === GLOBALS_ID,
      disabled: id === GLOBALS_ID,
      run: () => setPreferences({ activeEnvironmentId: active ? null : id }),
    },
    { label: 'Export for Postman…', run: () => exportEnvironment(environment) },
    { label: 'Export for .http files…', run: () => exportHttpEnvironment(environment) },
    'separator',
    { label: 'Rename…', shortcut: 'F2', run: () => rename(environment) },
    { label: 'Duplicate', run: () => add(createEnvironment(`${name} copy`, variables)) },
    'separator',
    { label: 'Delete', shortcut: 'Del', run: () => removeWithUndo(environment) },
  ];
}

function renderRow({ id, name, variables }: Environment): JSX.Element {
  return (
    <>
      <span class="truncate">{name}</span>{' '}
      {id === activeEnvironment.value?.id && <span class="badge success">Active</span>}
      {id === GLOBALS_ID && <span class="badge">Always</span>} <span class="grow" />
      <span class="side-detail">{plural(variables.length, 'variable')}</span>
    </>
  );
}

export function EnvironmentsSection(): JSX.Element {
  const selected = rows.value.find(({ id }) => id === selectedId.value);
  const buttons = (
    <>
      <IconButton icon="plus" label="New environment" onClick={addEnvironment} />
      <MenuButton
        label="Actions on selected"
        disabled={!selected}
        entries={() => (selected ? menuOf(selected) : [])}
      />
    </>
  );
  const empty = (
    <EmptyState
      title="No environments yet"
      actions={<Button onClick={addEnvironment}>Create an environment</Button>}
    >
      Keep hosts and tokens in variables, and write <code>{'{{name}}'}</code> anywhere in a request.
    </EmptyState>
  );
  return (
    <>
      <SideSection
        noun="environments"
        source={storedEnvironments}
        filter={filter}
        shown={rows.value.length}
        buttons={buttons}
        empty={empty}
      >
        <SideList
          label="Environments"
          role="listbox"
          rows={rows.value}
          rowHeight={ROW_HEIGHT}
          selectedId={selectedId.value}
          onSelect={(id) => (selectedId.value = id)}
          onOpen={({ id }) => openVariables(id)}
          menuOf={menuOf}
          renderRow={renderRow}
        />
      </SideSection>
      <CapturedValues />
    </>
  );
}
