import type { JSX } from 'preact';
import type { OAuthParameter } from '../../../core/http/auth';
import { usesSignIn, type OAuth2 } from '../../../core/oauth/token';
import { ChoiceCell, RowTable, TextCell } from './row-table';
import { formRows, MoreSettings, PLACES, type AuthProps } from './form-rows';
import { TokenStatus } from './token-status';

const GRANTS: Record<OAuth2['grant'], string> = {
  'code-pkce': 'Authorization code with PKCE',
  code: 'Authorization code',
  'client-credentials': 'Client credentials',
  password: 'Password',
  implicit: 'Implicit',
};
const STEPS = { 'sign-in': 'Sign-in', token: 'Token request', refresh: 'Refresh' };
const PARAMETER_PLACES = { body: 'Body', query: 'Query', header: 'Header' };
const BLANK_PARAMETER: OAuthParameter = { name: '', value: '', enabled: true, step: 'token', place: 'body' };

function Parameters({ auth, onChange }: AuthProps<OAuth2>): JSX.Element {
  return (
    <RowTable
      noun="OAuth parameter"
      rows={auth.parameters}
      blank={BLANK_PARAMETER}
      onChange={(parameters) => onChange({ ...auth, parameters })}
    >
      {(row, change, label) => (
        <>
          <TextCell
            label={`${label} name`}
            placeholder="Add parameter"
            value={row.name}
            onInput={(name) => change({ name })}
          />
          <TextCell
            label={`${label} value`}
            placeholder="Value"
            value={row.value}
            onInput={(value) => change({ value })}
          />
          <ChoiceCell
            label={`${label} step`}
            value={row.step}
            choices={['sign-in', 'token', 'refresh']}
            names={STEPS}
            onChange={(step) => change({ step })}
          />
          {row.step !== 'sign-in' && (
            <ChoiceCell
              label={`${label} place`}
              value={row.place}
              choices={['body', 'query', 'header']}
              names={PARAMETER_PLACES}
              onChange={(place) => change({ place })}
            />
          )}
        </>
      )}
    </RowTable>
  );
}

export function OAuth2Fields(props: AuthProps<OAuth2>): JSX.Element {
  const { text, choice } = formRows(props);
  const { grant, place } = props.auth;
  const [signsIn, posts] = [usesSignIn(props.auth), grant !== 'implicit'];
  return (
    <>
      {choice('grant', 'Grant', GRANTS)}
      {signsIn && text('signInUrl', 'Sign-in URL', 'https://id.example.com/authorize')}
      {posts && text('tokenUrl', 'Token URL', 'https://id.example.com/token')}
      {signsIn && text('redirectUri', 'Redirect URI', 'One that the client has registered')}
      {text('clientId', 'Client id')}
      {posts && text('clientSecret', 'Client secret', 'None for a public client')}
      {grant === 'password' && text('username', 'User name')}
      {grant === 'password' && text('password', 'Password')}
      {text('scope', 'Scope', 'Separated by spaces')}
      {text('token', 'Token', 'Only if you have one already')}
      <TokenStatus auth={props.auth} />
      <MoreSettings>
        {choice('place', 'Add to', PLACES)}
        {place === 'header' && text('headerPrefix', 'Header prefix')}
        {posts && choice('clientPlace', 'Client login', { header: 'As Basic auth', body: 'In the body' })}
        {posts && text('refreshUrl', 'Refresh URL', 'The token URL')}
        <div class="auth-table">
          <Parameters {...props} />
        </div>
      </MoreSettings>
    </>
  );
}
