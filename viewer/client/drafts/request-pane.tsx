import type { JSX } from 'preact';
import { useEffect, useLayoutEffect } from 'preact/hooks';
import { plural } from '../../../core/format-quantity';
import { inheritedAuth } from '../../../core/saved/inheritance';
import { InheritedAuthContext } from '../request/inherited-auth';
import { ExchangeWorkspace } from '../workspace/exchange-workspace';
import { collectionVariables } from '../saved/environments';
import { Button } from '../../ui/button';
import { Alert, Note } from '../../ui/message';
import { reportFailure } from '../../ui/toast';
import { useShortcut } from '../../ui/use-shortcut';
import { ChecksEditor } from '../checks/checks-editor';
import { docsTabs } from './docs-tab';
import type { RequestTab } from './request-tab';
import { discardEdits, save, saveAs } from './save-request';

function ResponseNotices({ tab }: { tab: RequestTab }): JSX.Element {
  const failed = tab.lines.value.filter(({ passed }) => !passed);
  return (
    <>
      {tab.showsRedacted.value && (
        <Note>
          This is history's copy: each secret in it was replaced by its <code>{'{{name}}'}</code>.
        </Note>
      )}
      {failed.length > 0 && (
        <Alert>
          {plural(failed.length, 'check')} failed: {failed.map(({ subject }) => subject).join(', ')}. See the
          Checks tab.
        </Alert>
      )}
    </>
  );
}

export function RequestPane({ tab }: { tab: RequestTab }): JSX.Element {
  const { step, edited } = tab.draft.value;
  const located = tab.located.value;
  const collection = tab.collection.value;
  const lines = tab.lines.value;
  useShortcut('Mod+s', () => save(tab));
  useLayoutEffect(() => {
    collectionVariables.value = collection?.variables ?? [];
  }, [collection]);
  useEffect(() => reportFailure(() => tab.catchUp()), [tab, located]);

  const checksTab = {
    id: 'checks',
    label: 'Checks',
    badge: lines.length
      ? `${lines.filter(({ passed }) => passed).length}/${lines.length}`
      : [...step.checks, ...step.captures].filter(({ enabled }) => enabled).length,
    content: <ChecksEditor step={step} lines={lines} onChange={(changes) => tab.edit(changes)} />,
  };
  const menu = [
    { label: 'Save as…', run: () => saveAs(tab) },
    { label: 'Duplicate tab', run: () => tab.duplicate() },
    { label: 'Discard edits', disabled: !located || !edited, run: () => discardEdits(tab) },
  ];
  const failure = tab.autosave.failure.value;
  return (
    <>
      {failure && (
        <Alert actions={<Button onClick={() => tab.autosave.save()}>Try again</Button>}>
          A reload would lose this draft. {failure}
        </Alert>
      )}
      <InheritedAuthContext.Provider
        value={inheritedAuth(located?.ancestors ?? (collection ? [collection] : []))}
      >
        <ExchangeWorkspace
          session={tab.session}
          request={step.request}
          onChange={(request) => tab.edit({ request })}
          extraTabs={[checksTab, ...docsTabs(tab)]}
          menu={menu}
          banner={<ResponseNotices tab={tab} />}
          actions={
            <Button
              title="Ctrl+S or ⌘+S"
              aria-keyshortcuts="Control+S Meta+S"
              onClick={() => reportFailure(() => save(tab))}
            >
              Save
            </Button>
          }
        />
      </InheritedAuthContext.Provider>
    </>
  );
}
