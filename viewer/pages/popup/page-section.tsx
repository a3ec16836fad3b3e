import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { SiteChoice } from '../../../core/settings/settings';
import { describeSite } from '../../../core/settings/site';
import { settings } from '../../platform/settings';
import { settingsClient } from '../../platform/settings-client';
import { Button } from '../../ui/button';
import { reportFailure } from '../../ui/toast';
import { showAsJson, type ActivePage } from '../../platform/active-page';
import { reloadTab } from '../../platform/open-pages';
import { ExcerptButtons } from './excerpt-buttons';
import { thenClose } from './then-close';

function SiteButtons({ site, tabId }: { site: string; tabId: number }): JSX.Element {
  const chosen = settings.value.sites[site];
  const [atOpening] = useState(chosen);
  const button = (choice: SiteChoice, label: string, title: string): JSX.Element => (
    <Button
      class="grow"
      title={title}
      aria-pressed={chosen === choice}
      onClick={() =>
        reportFailure(() => settingsClient.chooseForSite(site, chosen === choice ? null : choice))
      }
    >
      {label}
    </Button>
  );
  return (
    <>
      <div class="inline">
        {button('always', 'Always on this site', 'Open its plain text and octet-stream responses as JSON')}
        {button('never', 'Never on this site', 'Leave all its pages to the browser')}
      </div>
      {/* A reload is a request, so it is the user's to ask for. */}
      {chosen !== atOpening && (
        <div class="inline">
          <span class="grow muted">This applies from the next load.</span>
          <Button onClick={thenClose(() => reloadTab(tabId))}>Reload</Button>
        </div>
      )}
    </>
  );
}

export function PageSection({ page }: { page: ActivePage }): JSX.Element {
  const { site, obstacle, tabId } = page;
  return (
    <section class="popup-page" aria-label="This page">
      {site && <span class="code truncate">{describeSite(site)}</span>}
      <Button look="primary" disabled={Boolean(obstacle)} onClick={thenClose(() => showAsJson(page))}>
        Show this page as JSON
      </Button>
      {obstacle && <span class="muted">{obstacle}</span>}
      <ExcerptButtons tabId={tabId} />
      {site && <SiteButtons site={site} tabId={tabId} />}
    </section>
  );
}
