import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { findRuleFault } from '../../../core/rules/check-rule';
import { parseOrigin } from '../../../core/rules/origin';
import type { Action, Profile, Rule, RuleKind } from '../../../core/rules/profile';
import { createAction, KIND_LABELS } from '../../../core/rules/rule-kinds';
import { FormDialog } from '../../ui/form-dialog';
import { Choice } from '../../ui/choice';
import '../../client/request/request.css';
import { showOverlay } from '../../ui/overlay';
import { ActionEditor } from './action-editor';
import './rule-dialog.css';
import { rules } from './rules-client';
import { TextField } from './text-field';
import { listWebTabs } from '../../platform/web-tabs';

interface RuleDialogProps {
  title: string;
  rule: Rule;
  /** Those it may be saved in; the first is suggested. With none, saving makes one. */
  profiles: readonly Profile[];
  onSaved?: (profile: Profile) => void;
}

const splitList = (text: string): string[] => [...new Set(text.match(/[^\s,]+/g))];

/** `onSaved` runs once the dialog has gone: a toast that it showed earlier would go with it. */
export function openRuleDialog(props: RuleDialogProps): void {
  let saved: Profile | undefined;
  const remove = showOverlay(() => (
    <RuleDialog {...props} onSaved={(profile) => (saved = profile)} onClose={close} />
  ));
  function close(): void {
    remove();
    if (saved) props.onSaved?.(saved);
    saved = undefined;
  }
}

/** A new rule is most often for the same app as the last one. */
export function createRule(profile: Profile | undefined): Rule {
  const origins = profile?.rules.at(-1)?.origins ?? [];
  return {
    id: crypto.randomUUID(),
    enabled: true,
    origins,
    pattern: '',
    methods: [],
    action: createAction('headers'),
  };
}

function RuleDialog({
  title,
  rule,
  profiles,
  onSaved,
  onClose,
}: RuleDialogProps & { onClose: () => void }): JSX.Element {
  const [kind, setKind] = useState(rule.action.kind);
  // One for each kind, so that a look at another kind loses nothing typed.
  const [actions, setActions] = useState<Partial<Record<RuleKind, Action>>>({ [kind]: rule.action });
  const [origins, setOrigins] = useState(rule.origins.join(', '));
  const [pattern, setPattern] = useState(rule.pattern);
  const [methods, setMethods] = useState(rule.methods.join(', '));
  const [profileId, setProfileId] = useState(profiles[0]?.id ?? crypto.randomUUID());
  const [openOrigins, setOpenOrigins] = useState<string[]>([]);
  useEffect(
    () => void listWebTabs().then((tabs) => setOpenOrigins([...new Set(tabs.map((tab) => tab.origin))])),
    [],
  );
  const action = actions[kind] ?? createAction(kind);
  const isCors = kind === 'cors';

  const save = async (): Promise<void> => {
    const edited: Rule = {
      ...rule,
      origins: [...new Set(splitList(origins).map(parseOrigin))],
      pattern: pattern.trim(),
      methods: splitList(methods.toUpperCase()),
      action,
    };
    const fault = findRuleFault(edited);
    if (fault) throw new Error(fault);
    const chosen = profiles.find(({ id }) => id === profileId);
    const profile = chosen ?? { id: profileId, name: 'My rules', enabled: true, rules: [edited] };
    await (chosen ? rules.saveRule(profileId, edited) : rules.addProfile(profile));
    onSaved?.(profile);
  };

  return (
    <FormDialog title={title} submitLabel="Save rule" onSubmit={save} onClose={onClose}>
      <div class="rules-editor">
        <div class="rules-pair">
          <label>
            Rule
            <Choice label="Rule" options={KIND_LABELS} value={kind} onChange={setKind} />
          </label>
          {profiles.length > 1 && (
            <label>
              Profile
              <Choice
                label="Profile"
                options={Object.fromEntries(profiles.map(({ id, name }) => [id, name]))}
                value={profileId}
                onChange={setProfileId}
              />
            </label>
          )}
        </div>
        <TextField
          label={isCors ? 'App origin' : 'App origins'}
          placeholder="http://localhost:3000"
          hint={`Where the page that makes the calls runs: exact scheme, host and port.${isCors ? '' : ' Commas separate several.'}`}
          suggestions={openOrigins}
          value={origins}
          onInput={setOrigins}
        />
        <div class="rules-pair">
          <TextField
            label="URL pattern"
            placeholder={isCors ? 'https://api.example.com' : 'https://api.example.com/orders/*'}
            hint={
              isCors
                ? "The API's exact origin, and a path if you want less than all of it."
                : "* matches any text. /api/* is on the app's own origin, */api/* on any."
            }
            value={pattern}
            onInput={setPattern}
          />
          <TextField
            label="Methods"
            placeholder="All"
            suggestions={['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'POST, PUT, PATCH']}
            value={methods}
            onInput={setMethods}
          />
        </div>
        <hr />
        <ActionEditor
          key={kind}
          action={action}
          onChange={(changed) => setActions({ ...actions, [kind]: changed })}
        />
      </div>
    </FormDialog>
  );
}
