import type { JSX } from 'preact';
import type { RulesState } from '../../../core/messages/rules';
import type { Profile } from '../../../core/rules/profile';
import { EnvironmentPicker } from '../../client/saved/environment-picker';
import { Button } from '../../ui/button';
import type { MenuEntry } from '../../ui/menu';
import { MenuButton } from '../../ui/menu-button';
import { EmptyState } from '../../ui/message';
import { toast } from '../../ui/toast';
import { askName } from '../../ui/ask-name';
import { createRule, openRuleDialog } from '../rules/rule-dialog';
import { RuleRow } from './rule-row';
import { rules } from '../rules/rules-client';

interface ProfilePaneProps {
  profile: Profile;
  faults: RulesState['faults'];
}

function profileMenu(profile: Profile): MenuEntry[] {
  const rename = (): void =>
    askName({
      title: 'Rename profile',
      submitLabel: 'Rename',
      suggestion: profile.name,
      use: (name) => rules.changeProfile(profile.id, { name }),
    });
  const duplicate = (): Promise<void> =>
    rules.addProfile({
      id: crypto.randomUUID(),
      name: `${profile.name} copy`,
      enabled: false,
      rules: profile.rules.map((rule) => ({ ...rule, id: crypto.randomUUID() })),
    });
  const remove = async (): Promise<void> => {
    await rules.removeProfile(profile.id);
    toast(`"${profile.name}" deleted`, { action: { label: 'Undo', run: () => rules.addProfile(profile) } });
  };
  return [
    { label: 'Rename…', run: rename },
    { label: 'Duplicate', run: duplicate },
    'separator',
    { label: 'Delete', run: remove },
  ];
}

export function ProfilePane({ profile, faults }: ProfilePaneProps): JSX.Element {
  const addRule = (): void =>
    openRuleDialog({ title: 'New rule', rule: createRule(profile), profiles: [profile] });
  return (
    <section class="column grow" aria-label={profile.name}>
      <div class="bar">
        <strong class="truncate">{profile.name}</strong>
        <span class={profile.enabled ? 'badge success' : 'badge'}>{profile.enabled ? 'On' : 'Off'}</span>
        <span class="grow" />
        <EnvironmentPicker />
        <Button icon="plus" onClick={addRule}>
          Add rule
        </Button>
        <MenuButton label="Profile actions" entries={() => profileMenu(profile)} />
      </div>
      {profile.rules.length === 0 ? (
        <EmptyState title="This profile has no rules">
          Add a rule to change headers or bodies, allow CORS, or mock, redirect, block or delay a call.
        </EmptyState>
      ) : (
        <ul class="rules-list grow" aria-label="Rules">
          {profile.rules.map((rule, at) => (
            <RuleRow key={rule.id} profile={profile} rule={rule} position={at} fault={faults[rule.id]} />
          ))}
        </ul>
      )}
    </section>
  );
}
