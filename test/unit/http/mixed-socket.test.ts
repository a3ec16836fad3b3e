import { expect } from 'chai';
import { isMixedSocket } from '../../../core/http/mixed-socket';

describe('a WebSocket beside a page', () => {
  const CASES = [
    ['ws://feed.test/', ['https://shop.test'], true],
    ['ws://127.0.0.1.feed.test/', ['https://shop.test'], true],
    ['wss://feed.test/', ['https://shop.test'], false],
    ['ws://feed.test/', ['http://shop.test'], false],
    ['ws://feed.test/', [], false],
    ...['localhost:3000', 'app.localhost', '127.0.0.2', '[::1]'].map((host) => [
      `ws://${host}/`,
      ['https://shop.test'],
      false,
    ]),
  ];

  it('is refused only if it is insecure, remote and under https', () => {
    for (const [url, ancestors, refused] of CASES)
      expect(isMixedSocket(url, ancestors), url).to.equal(refused);
  });
});
