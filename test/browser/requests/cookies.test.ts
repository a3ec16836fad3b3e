import { expect } from 'chai';
import { sharedExtension } from '../support/extension';
import { openEditor } from './request-editor';

const LINES = [
  'plain=1',
  'root=2; Path=/; HttpOnly; SameSite=Strict',
  ' spaced = a b=c ; path = /case ; samesite=LAX',
  'quoted="x,y"; Path=relative',
  'nameless',
  'empty=',
  'text=Malm\xc3\xb6',
  'dated=1; Expires=Thu, 01-Jan-2099 00:00:00 GMT',
  'aged=1; Max-Age=86400; Expires=Thu, 01 Jan 1970 00:00:00 GMT',
  'undated=1; Expires=0; Max-Age=soon',
  'gone=1',
  'gone=; Max-Age=0',
  'past=1',
  'past=; Expires=Thu, 01 Jan 1970 00:00:00 GMT',
  'foreign=1; Domain=example.test',
  'own=1; Domain=127.0.0.1',
  'open=1; SameSite=None',
  'secure=1; SameSite=None; Secure',
  '__Host-good=1; Secure; Path=/',
  '__Host-bad=1; Path=/',
  'chip=1; Secure; Partitioned; Path=/',
];

describe('the cookies of a send', () => {
  it('are stored and sent as those of a tab are', async () => {
    const extension = await sharedExtension();
    const { api, context } = extension;
    const setting = api.serve('{}', { 'set-cookie': LINES }, 201);
    const reading = api.serve('{}');
    async function takeOutcome() {
      const sent = api.received.at(-1).headers.cookie.split('; ').sort();
      const stored = (await context.cookies())
        .map(({ expires, ...cookie }) => ({
          ...cookie,
          days: expires < 0 ? 'session' : Math.round((expires - Date.now() / 1000) / 86400),
        }))
        .sort((one, other) => one.name.localeCompare(other.name));
      await context.clearCookies();
      return { sent, stored };
    }

    await context.clearCookies();
    await (await extension.open(setting)).goto(reading);
    const ofTab = await takeOutcome();
    expect(ofTab.sent).to.include('root=2');
    const editor = await openEditor(extension);
    await editor.send({ url: setting });
    await editor.status('201');
    await editor.deliver(api, { url: reading });
    expect(await takeOutcome()).to.eql(ofTab);
  });
});
