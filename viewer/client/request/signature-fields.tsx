import type { JSX } from 'preact';
import type { AuthOf } from '../../../core/http/auth';
import { formRows, MoreSettings, PLACES, type AuthProps } from './form-rows';

const ANEW = 'New for each request';
const FROM_SERVER = 'From the server';
const FROM_HOST = "From an AWS host's name";
const OAUTH1_METHODS = [
  'HMAC-SHA1',
  'HMAC-SHA256',
  'HMAC-SHA512',
  'RSA-SHA1',
  'RSA-SHA256',
  'RSA-SHA512',
  'PLAINTEXT',
];

export function DigestFields(props: AuthProps<AuthOf<'digest'>>): JSX.Element {
  const { text, flag } = formRows(props);
  return (
    <>
      {text('username', 'User name')}
      {text('password', 'Password')}
      <MoreSettings>
        {text('realm', 'Realm', FROM_SERVER)}
        {text('nonce', 'Nonce', FROM_SERVER)}
        {text('algorithm', 'Algorithm', FROM_SERVER)}
        {text('qop', 'qop', FROM_SERVER)}
        {text('opaque', 'Opaque', FROM_SERVER)}
        {text('nonceCount', 'Nonce count', '00000001')}
        {text('clientNonce', 'Client nonce', ANEW)}
        {flag('ignoresChallenge', 'Show a challenge instead of answering it')}
      </MoreSettings>
    </>
  );
}

export function AwsFields(props: AuthProps<AuthOf<'aws'>>): JSX.Element {
  const { text, choice } = formRows(props);
  return (
    <>
      {text('accessKey', 'Access key')}
      {text('secretKey', 'Secret key')}
      {text('sessionToken', 'Session token', 'For temporary keys')}
      {text('region', 'Region', FROM_HOST)}
      {text('service', 'Service', FROM_HOST)}
      {choice('place', 'Add to', PLACES)}
    </>
  );
}

export function OAuth1Fields(props: AuthProps<AuthOf<'oauth1'>>): JSX.Element {
  const { text, choice, flag } = formRows(props);
  const usesRsa = props.auth.signatureMethod.startsWith('RSA');
  return (
    <>
      {choice('signatureMethod', 'Signature', Object.fromEntries(OAUTH1_METHODS.map((name) => [name, name])))}
      {text('consumerKey', 'Consumer key')}
      {usesRsa
        ? text('privateKey', 'Private key', '-----BEGIN PRIVATE KEY-----')
        : text('consumerSecret', 'Consumer secret')}
      {text('token', 'Token')}
      {!usesRsa && text('tokenSecret', 'Token secret')}
      {choice('place', 'Add to', { ...PLACES, query: 'The form, or else the query' })}
      <MoreSettings>
        {text('realm', 'Realm')}
        {text('callback', 'Callback URL')}
        {text('verifier', 'Verifier')}
        {text('timestamp', 'Timestamp', ANEW)}
        {text('nonce', 'Nonce', ANEW)}
        {text('version', 'Version')}
        {flag('hashesBody', "Sign the body's hash")}
        {flag('sendsEmpty', 'Send the token even if it is empty')}
      </MoreSettings>
    </>
  );
}

export function HawkFields(props: AuthProps<AuthOf<'hawk'>>): JSX.Element {
  const { text, choice, flag } = formRows(props);
  return (
    <>
      {text('id', 'Hawk id')}
      {text('secretKey', 'Hawk key')}
      {choice('algorithm', 'Algorithm', { sha256: 'SHA-256', sha1: 'SHA-1' })}
      {flag('hashesBody', "Sign the body's hash")}
      <MoreSettings>
        {text('ext', 'Extra data')}
        {text('app', 'App id')}
        {text('delegation', 'Delegated by')}
        {text('timestamp', 'Timestamp', ANEW)}
        {text('nonce', 'Nonce', ANEW)}
      </MoreSettings>
    </>
  );
}
