import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { captureChannel } from '../../../core/messages/capture';
import { rulesChannel } from '../../../core/messages/rules';
import { capture, chooseTabToRecord, recordedTabIn } from '../recording/capture-client';
import { RecordingPane } from '../recording/recording-pane';
import { Button } from '../../ui/button';
import { Alert, EmptyState } from '../../ui/message';
import { Split } from '../../ui/split';
import { reportFailure } from '../../ui/toast';
import { ProfilePane } from './profile-pane';
import { createRule, openRuleDialog } from '../rules/rule-dialog';
import { rules } from '../rules/rules-client';
import { Sidebar, type Selection } from './sidebar';
import './site-rules.css';
import { useLiveAnswer } from '../../platform/use-live-answer';

/** Outlives the component, which the workbench unmounts while a recorded call is in the editor. */
const selection = signal<Selection | undefined>(recordedTabIn(location.hash));
const select = (chosen: Selection): void => void (selection.value = chosen);

function NothingYet(): JSX.Element {
  const addRule = (): void =>
    openRuleDialog({ title: 'New rule', rule: createRule(undefined), profiles: [] });
  return (
    <EmptyState
      title="No site rules yet"
      actions={
        <>
          <Button look="primary" onClick={addRule}>
            Add rule
          </Button>
          <Button
            icon="record"
            aria-haspopup="menu"
            onClick={({ currentTarget }) => reportFailure(() => chooseTabToRecord(currentTarget, select))}
          >
            Record a tab
          </Button>
        </>
      }
    >
      Change, mock or block the API calls of an app that you are building, or record them first. Until then,
      no app is touched.
    </EmptyState>
  );
}

export function SiteRulesTab(): JSX.Element | null {
  const { value: state, failure } = useLiveAnswer(rulesChannel, rules.state);
  const { value: recordings, failure: captureFailure } = useLiveAnswer(captureChannel, capture.recordings);
  if (failure ?? captureFailure) return <Alert>{failure ?? captureFailure}</Alert>;
  if (!state || !recordings) return null;

  const { profiles, faults } = state;
  const chosenRecording = recordings.find(({ tabId }) => tabId === selection.value);
  const profile = chosenRecording
    ? undefined
    : (profiles.find(({ id }) => id === selection.value) ?? profiles[0]);
  const recording = profile ? undefined : (chosenRecording ?? recordings[0]);
  return (
    <div class="rules-tab column grow">
      <Split
        label="Resize the list of profiles"
        sideAt="start"
        initialWidth={290}
        side={
          <Sidebar
            {...state}
            recordings={recordings}
            selected={profile?.id ?? recording?.tabId}
            onSelect={select}
          />
        }
      >
        {profile && <ProfilePane profile={profile} faults={faults} />}
        {recording && <RecordingPane key={recording.tabId} recording={recording} />}
        {!profile && !recording && <NothingYet />}
      </Split>
    </div>
  );
}
