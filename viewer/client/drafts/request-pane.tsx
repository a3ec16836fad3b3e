import type { JSX } from 'preact';
import { useEffect, useLayoutEffect } from 'preact/hooks';
import { plural } from '../../../core/format-quantity';
import { inheritedAuth } from '../../../core/saved/inheritance';
import { InheritedAuthContext } from '../request/inherited-auth';
import { isRunnable } from '../../../core/saved/script';
import { ExchangeWorkspace } from '../workspace/exchange-workspace';
import { collectionVariables } from '../saved/environments';
import { Button } from '../../ui/button';
import { Alert, Note } from '../../ui/message';
import { reportFailure } from '../../ui/toast';
import { useShortcut } from '../../ui/use-shortcut';
import { ChecksEditor } from '../checks/checks-editor';
import { useSchemaMarks } from '../checks/use-schema-marks';
import { docsTabs } from './docs-tab';
import { ScriptConsole, TestResults } from '../scripts/script-output';
import { ScriptsEditor } from '../scripts/scripts-editor';
import type { RequestTab } from './request-tab';
import { discardEdits, save, saveAs } from './save-request';

function ResponseNotices({ tab }: { tab: RequestTab }): JSX.Element {
  const lines = tab.lines.value;
  const marked = useSchemaMarks(lines, tab.session.shown.value);
  const failed = lines.filter((line) => !line.passed && line !== marked);
  const hasTests = lines.some(({ kind, verdict }) => kind && !verdict);
  return (
    <>
      {tab.showsRedacted.value && (
        <Note>
          This is history's copy: each secret in it was replaced by its <code>{'{{name}}'}</code>.
        </Note>
      )}
      {hasTests && tab.session.hold.value === undefined && <TestResults lines={lines} />}
      {!hasTests && failed.length > 0 && (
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
  const scriptsTab = {
    id: 'scripts',
    label: 'Scripts',
    badge: step.scripts?.some(isRunnable) && '•',
    content: (
      <ScriptsEditor
        scripts={step.scripts}
        onChange={(scripts) => tab.edit({ scripts })}
        collection={collection}
        ancestors={tab.ancestors.value}
      />
    ),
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
      <InheritedAuthContext.Provider value={inheritedAuth(tab.ancestors.value)}>
        <ExchangeWorkspace
          session={tab.session}
          request={step.request}
          onChange={(request) => tab.edit({ request })}
          extraTabs={[
            checksTab,
            ...(collection || step.scripts?.length ? [scriptsTab] : []),
            ...docsTabs(tab),
          ]}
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
      <ScriptConsole lines={tab.console.value} />
    </>
  );
}
