import type { JSX } from 'preact';
import { findHeader } from '../../../core/http/find-header';
import type { Action, ActionOf, HeaderChange, RuleKind } from '../../../core/rules/profile';
import { Choice } from '../../ui/choice';
import { FieldTable } from '../../client/request/field-table';
import { JsonEditor } from '../../client/code/json-editor';
import { Cell, RowList } from './row-list';
import { NumberField, TextField } from './text-field';

interface EditorProps<Kind extends RuleKind> {
  action: ActionOf<Kind>;
  onChange: (action: Action) => void;
}

const BLANK_CHANGE: HeaderChange = { of: 'request', operation: 'set', name: '', value: '' };

function HeadersEditor({ action, onChange }: EditorProps<'headers'>): JSX.Element {
  return (
    <>
      <RowList
        noun="header"
        rows={action.changes}
        blank={BLANK_CHANGE}
        onChange={(changes) => onChange({ ...action, changes })}
        renderRow={(row, change, number) => (
          <>
            <Choice
              label={`Header ${number} change`}
              options={{ set: 'Set', remove: 'Remove' }}
              value={row.operation}
              onChange={(operation) => change({ operation })}
            />
            <Choice
              label={`Header ${number} side`}
              options={{ request: 'request', response: 'response' }}
              value={row.of}
              onChange={(of) => change({ of })}
            />
            <Cell
              label={`Header ${number} name`}
              placeholder="Name"
              value={row.name}
              onInput={(name) => change({ name: name.trim() })}
            />
            {row.operation === 'set' && (
              <Cell
                label={`Header ${number} value`}
                placeholder="Value or {{variable}}"
                value={row.value}
                onInput={(value) => change({ value })}
              />
            )}
          </>
        )}
      />
      <label class="inline">
        <input
          type="checkbox"
          checked={action.pageLoads}
          onChange={(event) => onChange({ ...action, pageLoads: event.currentTarget.checked })}
        />
        Also when the app's own pages load
      </label>
    </>
  );
}

function BodyEditor({ action, onChange }: EditorProps<'body'>): JSX.Element {
  return (
    <>
      <Choice
        label="Change to the body"
        options={{ set: 'Set values by path', replace: 'Replace the whole body' }}
        value={action.mode}
        onChange={(mode) => onChange({ ...action, mode })}
      />
      {action.mode === 'replace' ? (
        <JsonEditor
          label="New body"
          value={action.text}
          isJson={/^\s*[[{]/.test(action.text)}
          onChange={(text) => onChange({ ...action, text })}
        />
      ) : (
        <RowList
          noun="value"
          rows={action.values}
          blank={{ path: '', value: '' }}
          onChange={(values) => onChange({ ...action, values })}
          renderRow={(row, change, number) => (
            <>
              <Cell
                label={`Path ${number}`}
                placeholder="$.items[0].quantity"
                value={row.path}
                onInput={(path) => change({ path })}
              />
              <Cell
                label={`Value ${number}`}
                placeholder='JSON, such as 5 or "text"'
                value={row.value}
                onInput={(value) => change({ value })}
              />
            </>
          )}
        />
      )}
    </>
  );
}

function MockEditor({ action, onChange }: EditorProps<'mock'>): JSX.Element {
  return (
    <>
      <NumberField
        label="Status"
        value={action.status}
        onInput={(status) => onChange({ ...action, status })}
      />
      <FieldTable
        noun="Header"
        rows={action.headers}
        onChange={(headers) => onChange({ ...action, headers })}
      />
      <JsonEditor
        label="Response body"
        placeholder="Response body"
        value={action.body}
        isJson={/json/i.test(findHeader(action.headers, 'content-type') ?? '')}
        onChange={(body) => onChange({ ...action, body })}
      />
    </>
  );
}

export function ActionEditor({ action, onChange }: EditorProps<RuleKind>): JSX.Element {
  switch (action.kind) {
    case 'headers':
      return <HeadersEditor action={action} onChange={onChange} />;
    case 'body':
      return <BodyEditor action={action} onChange={onChange} />;
    case 'mock':
      return <MockEditor action={action} onChange={onChange} />;
    case 'redirect':
      return (
        <TextField
          label="Redirect to"
          placeholder="http://localhost:4000/api/*"
          hint="Each * takes what the next * in the pattern's path matched. The query is kept."
          value={action.to}
          onInput={(to) => onChange({ ...action, to: to.trim() })}
        />
      );
    case 'delay':
      return (
        <NumberField
          label="Milliseconds"
          value={action.milliseconds}
          onInput={(milliseconds) => onChange({ ...action, milliseconds })}
        />
      );
    case 'cors':
      return (
        <p class="muted">
          Any script on the app's origin can then read this API and write to it, with your cookies. No other
          page gains anything.
        </p>
      );
    case 'block':
      return <p class="muted">The call fails as a network error, and never reaches the server.</p>;
  }
}
