import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { captureChannel } from '../../../core/messages/capture';
import { rulesChannel } from '../../../core/messages/rules';
import { capture, recordingPage } from '../recording/capture-client';
import { Button } from '../../ui/button';
import { reportFailure } from '../../ui/toast';
import './popup-section.css';
import { rules } from '../rules/rules-client';
import { Switch } from '../../ui/switch';
import { useLiveAnswer } from '../../platform/use-live-answer';
import { listWebTabs, type WebTab } from '../../platform/web-tabs';
import { openPage } from '../../platform/open-pages';

function RecordButtons({ tabId, live }: { tabId: number; live: boolean | undefined }): JSX.Element {
  return (
    <div class="inline">
      <Button
        class="grow"
        look={live ? 'danger' : undefined}
        icon={live ? 'stop' : 'record'}
        onClick={() => reportFailure(() => (live ? capture.stop(tabId) : capture.start(tabId)))}
      >
        {live ? 'Stop recording' : 'Record this tab'}
      </Button>
      {live !== undefined && (
        <Button class="grow" onClick={() => reportFailure(() => openPage(recordingPage(tabId)))}>
          Show calls
        </Button>
      )}
    </div>
  );
}

/** For the toolbar's popup: recording for the active tab, and a switch for each profile. */
export function RulesPopupSection(): JSX.Element {
  const { value: state, failure } = useLiveAnswer(rulesChannel, rules.state);
  const { value: recordings } = useLiveAnswer(captureChannel, capture.recordings);
  const [tab, setTab] = useState<WebTab>();
  useEffect(
    () => void listWebTabs({ active: true, currentWindow: true }).then(([active]) => setTab(active)),
    [],
  );

  return (
    <section class="rules-popup" aria-label="Site rules">
      {failure && <span class="muted">{failure}</span>}
      {tab && recordings && (
        <RecordButtons tabId={tab.id} live={recordings.find(({ tabId }) => tabId === tab.id)?.live} />
      )}
      {state?.profiles.map(({ id, name, enabled, rules: own }) => (
        <div key={id} class="inline">
          <span class="grow truncate">{name}</span>
          {tab && own.some(({ origins }) => origins.includes(tab.origin)) && (
            <span class="badge">This site</span>
          )}
          <Switch label={name} on={enabled} onSwitch={(on) => rules.changeProfile(id, { enabled: on })} />
        </div>
      ))}
      {state && (
        <Button
          look="quiet"
          icon="edit"
          onClick={() => reportFailure(() => openPage('workbench.html#site-rules'))}
        >
          Site rules
        </Button>
      )}
    </section>
  );
}
