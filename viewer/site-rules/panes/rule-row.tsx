import type { JSX } from 'preact';
import { describeAction } from '../../../core/rules/describe-rule';
import type { Profile, Rule } from '../../../core/rules/profile';
import { KIND_LABELS } from '../../../core/rules/rule-kinds';
import type { MenuEntry } from '../../ui/menu';
import { MenuButton } from '../../ui/menu-button';
import { Alert } from '../../ui/message';
import { toast } from '../../ui/toast';
import { openRuleDialog } from '../rules/rule-dialog';
import { rules } from '../rules/rules-client';
import { Switch } from '../../ui/switch';

interface RuleRowProps {
  profile: Profile;
  rule: Rule;
  position: number;
  /** Why it is not acting, though switched on. */
  fault?: string;
}

export function RuleRow({ profile, rule, position, fault }: RuleRowProps): JSX.Element {
  const kind = KIND_LABELS[rule.action.kind];
  const name = `${kind} ${rule.pattern}`;
  const edit = (): void => openRuleDialog({ title: 'Edit rule', rule, profiles: [profile] });
  const placeAt = (at: number): Promise<void> => rules.saveRule(profile.id, rule, at);
  const duplicate = (): void =>
    openRuleDialog({ title: 'New rule', rule: { ...rule, id: crypto.randomUUID() }, profiles: [profile] });
  const remove = async (): Promise<void> => {
    await rules.removeRule(profile.id, rule.id);
    toast('Rule deleted', { action: { label: 'Undo', run: () => placeAt(position) } });
  };
  const menu: MenuEntry[] = [
    { label: 'Edit…', run: edit },
    { label: 'Duplicate…', run: duplicate },
    { label: 'Move up', disabled: position === 0, run: () => placeAt(position - 1) },
    { label: 'Move down', disabled: position === profile.rules.length - 1, run: () => placeAt(position + 1) },
    'separator',
    { label: 'Delete', run: remove },
  ];
  return (
    <li class={rule.enabled ? 'rules-rule' : 'rules-rule off'}>
      <div class="inline">
        <Switch
          label={name}
          on={rule.enabled}
          onSwitch={(enabled) => rules.saveRule(profile.id, { ...rule, enabled })}
        />
        <button type="button" class="rules-rule-summary grow" title="Edit this rule" onClick={edit}>
          <b>{kind}</b>
          <code class="truncate">
            <span class="muted">{rule.methods.join(' ')}</span> {rule.pattern}
          </code>
          <span class="muted truncate">
            {describeAction(rule.action)} · on {rule.origins.join(', ')}
          </span>
        </button>
        <MenuButton label={`Actions for ${name}`} entries={() => menu} />
      </div>
      {fault && <Alert>This rule is not acting. {fault}</Alert>}
    </li>
  );
}
