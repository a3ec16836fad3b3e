import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { SiteChoice } from '../../../core/settings/settings';
import { describeSite, siteOfTyped } from '../../../core/settings/site';
import { Choice } from '../../ui/choice';
import { settings } from '../../platform/settings';
import { settingsClient } from '../../platform/settings-client';
import { Button, IconButton } from '../../ui/button';
import { Alert } from '../../ui/message';
import { reportFailure } from '../../ui/toast';

const CHOICES: Record<SiteChoice, string> = { always: 'Always', never: 'Never' };

function AddSite(): JSX.Element {
  const [typed, setTyped] = useState('');
  const [choice, setChoice] = useState<SiteChoice>('always');
  const [isRefused, setRefused] = useState(false);
  const add = async (): Promise<void> => {
    const site = siteOfTyped(typed);
    setRefused(!site);
    if (!site) return;
    await settingsClient.chooseForSite(site, choice);
    setTyped('');
  };
  return (
    <>
      <form
        class="options-row options-site"
        onSubmit={(event) => {
          event.preventDefault();
          reportFailure(add);
        }}
      >
        <input
          class="field code grow"
          aria-label="Site"
          aria-invalid={isRefused}
          placeholder="https://api.example.com"
          spellcheck={false}
          value={typed}
          onInput={({ currentTarget }) => {
            setTyped(currentTarget.value);
            setRefused(false);
          }}
        />
        <Choice label="Choice for the new site" options={CHOICES} value={choice} onChange={setChoice} />
        <Button type="submit">Add</Button>
      </form>
      {isRefused && (
        <Alert>
          Enter one site’s address, such as https://api.example.com or localhost:3000, with no wildcard.
        </Alert>
      )}
    </>
  );
}

export function SiteChoices(): JSX.Element {
  const choose = (site: string, choice: SiteChoice | null): void =>
    reportFailure(() => settingsClient.chooseForSite(site, choice));
  return (
    <>
      {Object.entries(settings.value.sites).map(([site, choice]) => (
        <div key={site} class="options-row options-site">
          <span class="code grow truncate">{describeSite(site)}</span>
          <Choice
            label={`Choice for ${describeSite(site)}`}
            options={CHOICES}
            value={choice}
            onChange={(chosen) => choose(site, chosen)}
          />
          <IconButton
            icon="trash"
            label={`Remove ${describeSite(site)}`}
            onClick={() => choose(site, null)}
          />
        </div>
      ))}
      <AddSite />
    </>
  );
}
