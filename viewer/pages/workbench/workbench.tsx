import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { EnvironmentPicker } from '../../client/saved/environment-picker';
import { postInWorkbench } from '../../client/saved/open-in-workbench';
import { HostContext } from '../../document/state/host';
import { storesNothing } from '../../platform/compartment';
import { openOptions } from '../../platform/open-pages';
import { Button, IconButton } from '../../ui/button';
import { lazy } from '../../ui/lazy';
import type { MenuEntry } from '../../ui/menu';
import { MenuButton } from '../../ui/menu-button';
import { Note } from '../../ui/message';
import { Split } from '../../ui/split';
import { Tabs } from '../../ui/tabs';
import { reportFailure } from '../../ui/toast';
import { backUp } from '../../client/backup/backup-dialog';
import { importOrRestore } from '../../client/backup/import-or-restore';
import { restoreBackup } from '../../client/backup/restore-dialog';
import { CollectionsSection } from '../../client/collections/collections-section';
import { EnvironmentsSection } from '../../client/environments/environments-section';
import { DropHint } from '../../client/files/drop-and-paste';
import { FileButtons } from '../../client/files/file-buttons';
import { HistorySection } from '../../client/history/history-section';
import { importUrlOrText } from '../../client/import-export/flows';
import { openNewRequest } from '../../client/drafts/open-request';
import { canUndoDeletion, undoLastDeletion } from '../../client/sidebar/deletions';
import { activeTab, section, SECTIONS, type Section, type WorkbenchTab } from '../../client/tabs/open-tabs';
import { TabStrip } from '../../client/tabs/tab-strip';
import './workbench.css';

const SiteRulesTab = lazy(async () => (await import('../../site-rules/panes/site-rules-tab')).SiteRulesTab);

const SIDEBARS = {
  history: HistorySection,
  collections: CollectionsSection,
  environments: EnvironmentsSection,
};

/** For a document that no editor stands beside, such as a file. */
const HOST = { editAsBody: postInWorkbench };

const wideWindow = matchMedia('(width >= 760px)');

/** In a narrow window the editor gets the room until a section is chosen. */
const sidebarShown = signal(wideWindow.matches);
wideWindow.addEventListener('change', ({ matches }) => (sidebarShown.value = matches));

const menu = (): MenuEntry[] => [
  { label: 'Undo last deletion', disabled: !canUndoDeletion(), run: undoLastDeletion },
  'separator',
  { label: 'Back up everything…', run: backUp },
  { label: 'Restore a backup…', run: restoreBackup },
  'separator',
  { label: 'Settings', run: openOptions },
];

function showSection(id: Section): void {
  section.value = id;
  sidebarShown.value = true;
}

function Header(): JSX.Element {
  return (
    <header class="workbench-header bar">
      <h1 class="visually-hidden">Verbatim JSON workbench</h1>
      <IconButton
        icon="panel"
        label={sidebarShown.value ? 'Hide sidebar' : 'Show sidebar'}
        disabled={section.value === 'site-rules'}
        onClick={() => (sidebarShown.value = !sidebarShown.value)}
      />
      <Tabs label="Workbench" tabs={SECTIONS} selected={section.value} onSelect={showSection} />
      <div class="workbench-tools inline">
        <FileButtons />
        <Button
          look="quiet"
          icon="download"
          title="Import OpenAPI, Postman, Insomnia, Bruno, .http, HAR or a backup"
          onClick={() => reportFailure(importOrRestore)}
        >
          Import
        </Button>
        <IconButton
          icon="link"
          label="Import from a URL or text"
          onClick={() => reportFailure(importUrlOrText)}
        />
        <MenuButton label="Workbench menu" entries={menu} />
      </div>
    </header>
  );
}

/** A component of its own, so that the signals that a tab reads redraw that tab alone. */
function TabContent({ tab }: { tab: WorkbenchTab }): JSX.Element {
  return tab.render();
}

function OpenTabs(): JSX.Element {
  const tab = activeTab.value;
  return (
    <>
      <TabStrip>
        <IconButton icon="plus" label="New request" onClick={openNewRequest} />
        <span class="grow" />
        <EnvironmentPicker />
      </TabStrip>
      {tab && <TabContent key={tab.id} tab={tab} />}
    </>
  );
}

export function Workbench(): JSX.Element {
  const Sidebar = section.value === 'site-rules' ? undefined : SIDEBARS[section.value];
  return (
    <div class="workbench column">
      <Header />
      {storesNothing() && (
        <Note>A private window stores nothing: what you send here is not kept in history.</Note>
      )}
      <HostContext.Provider value={HOST}>
        <main class="column grow">
          {Sidebar ? (
            <Split
              label="Resize sidebar"
              sideAt="start"
              initialWidth={290}
              side={sidebarShown.value && <Sidebar />}
            >
              <OpenTabs />
            </Split>
          ) : (
            <SiteRulesTab />
          )}
          <DropHint />
        </main>
      </HostContext.Provider>
    </div>
  );
}
