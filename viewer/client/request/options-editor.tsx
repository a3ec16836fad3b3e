import type { JSX } from 'preact';
import type { EditorProps } from './editor-props';

interface OptionProps {
  label: string;
  hint: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
}

function Option({ label, hint, checked, onChange }: OptionProps): JSX.Element {
  return (
    <div class="request-option">
      <label class="inline">
        <input
          type="checkbox"
          checked={checked}
          onChange={({ currentTarget }) => onChange(currentTarget.checked)}
        />
        {label}
      </label>
      <p class="muted">{hint}</p>
    </div>
  );
}

export function OptionsEditor({ request, onChange }: EditorProps): JSX.Element {
  return (
    <>
      <Option
        label="Use the browser's cookies"
        hint="Sends them, and keeps those that the response sets. A typed Cookie header takes their place."
        checked={request.useCookies}
        onChange={(useCookies) => onChange({ ...request, useCookies })}
      />
      <Option
        label="Answer a 401 with the browser's login"
        hint="Sends the request again with the login that a tab has for the site. Only with the browser's cookies, and no auth of its own."
        checked={Boolean(request.useLogin)}
        onChange={(useLogin) => onChange({ ...request, useLogin: useLogin || undefined })}
      />
      <Option
        label="Follow redirects"
        hint="Credentials and typed cookies never follow to another origin."
        checked={request.followRedirects}
        onChange={(followRedirects) => onChange({ ...request, followRedirects })}
      />
      <Option
        label="Fill in {{variables}}"
        hint="From the active environment. Off sends the braces as written."
        checked={!request.literalBraces}
        onChange={(fill) => onChange({ ...request, literalBraces: fill ? undefined : true })}
      />
      {request.postmanRules !== undefined && (
        <Option
          label="Send as Postman does"
          hint="Drops comments from JSON and the body of a GET, fills the URL without encoding, and redirects by Postman's rules."
          checked={request.postmanRules}
          onChange={(postmanRules) => onChange({ ...request, postmanRules })}
        />
      )}
      <div class="request-option">
        <label class="inline">
          Time-out in seconds
          <input
            class="field"
            type="number"
            min={0}
            step="any"
            defaultValue={request.timeoutSeconds}
            onInput={({ currentTarget: { valueAsNumber } }) => {
              if (valueAsNumber >= 0) onChange({ ...request, timeoutSeconds: valueAsNumber });
            }}
            onBlur={({ currentTarget }) => (currentTarget.valueAsNumber = request.timeoutSeconds)}
          />
        </label>
        <p class="muted">
          For the whole response; 0 waits for ever. Events and sockets stay open once connected.
        </p>
      </div>
    </>
  );
}
