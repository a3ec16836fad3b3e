import type { JSX } from 'preact';
import type { Recording } from '../../../core/messages/capture';
import type { RulesState } from '../../../core/messages/rules';
import { chooseTabToRecord } from '../recording/capture-client';
import { IconButton } from '../../ui/button';
import { reportFailure } from '../../ui/toast';
import { askName } from '../../ui/ask-name';
import { rules } from '../rules/rules-client';
import { Switch } from '../../ui/switch';

/** A profile's id, or the id of a recorded tab. */
export type Selection = string | number;

interface SidebarProps extends RulesState {
  recordings: readonly Recording[];
  selected?: Selection;
  onSelect: (selection: Selection) => void;
}

export function Sidebar({ profiles, faults, recordings, selected, onSelect }: SidebarProps): JSX.Element {
  const addProfile = (): void =>
    askName({
      title: 'New profile',
      submitLabel: 'Create',
      suggestion: '',
      async use(name) {
        const id = crypto.randomUUID();
        await rules.addProfile({ id, name, enabled: true, rules: [] });
        onSelect(id);
      },
    });
  const opener = (selection: Selection, name: string): JSX.Element => (
    <button
      type="button"
      class="rules-open grow truncate"
      aria-current={selection === selected}
      onClick={() => onSelect(selection)}
    >
      {name}
    </button>
  );
  return (
    <div class="rules-sidebar grow">
      <div class="rules-heading inline">
        <strong class="grow">Profiles</strong>
        <IconButton icon="plus" label="New profile" onClick={addProfile} />
      </div>
      {profiles.length === 0 && <p class="muted">Rules that switch on and off together.</p>}
      <ul aria-label="Profiles">
        {profiles.map(({ id, name, enabled, rules: own }) => (
          <li key={id} class="inline">
            {opener(id, name)}
            {own.some((rule) => rule.id in faults) && <span class="badge danger">Fault</span>}
            <Switch label={name} on={enabled} onSwitch={(on) => rules.changeProfile(id, { enabled: on })} />
          </li>
        ))}
      </ul>
      <div class="rules-heading inline">
        <strong class="grow">Recordings</strong>
        <IconButton
          icon="plus"
          label="New recording"
          aria-haspopup="menu"
          onClick={({ currentTarget }) => reportFailure(() => chooseTabToRecord(currentTarget, onSelect))}
        />
      </div>
      {recordings.length === 0 && <p class="muted">A tab's fetch and XHR calls, live.</p>}
      <ul aria-label="Recordings">
        {recordings.map(({ tabId, title, url, live }) => (
          <li key={tabId} class="inline" title={url}>
            {opener(tabId, title || url)}
            {live && <span class="badge danger">REC</span>}
          </li>
        ))}
      </ul>
    </div>
  );
}
