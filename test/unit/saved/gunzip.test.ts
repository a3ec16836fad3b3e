import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { gunzip } from '../../../viewer/client/files/gunzip';

const unpack = async (...parts) => Buffer.from(await new Response(gunzip(new Blob(parts))).arrayBuffer());
const stored = (content) => gzipSync(content, { level: 0 });

describe('gunzip', () => {
  it('reads joined files wherever the joint falls in a slice or a read', async () => {
    for (const edge of [2 ** 15, 2 ** 20]) {
      const overhead = stored('x'.repeat(edge - 500)).length - (edge - 500);
      for (let joint = edge - 6; joint <= edge + 6; joint++) {
        const first = 'x'.repeat(joint - overhead);
        expect(String(await unpack(stored(first), gzipSync(''), gzipSync('end')))).to.equal(`${first}end`);
      }
    }
  });

  it('takes content that looks like gzip for content', async () => {
    const content = Buffer.concat([Buffer.from('before'), gzipSync('inner')]);
    expect(await unpack(stored(content))).to.deep.equal(content);
  });

  it('fails on a wrong checksum and on a file that is cut short', async () => {
    const whole = gzipSync('{"total":12}');
    const damaged = whole.map((byte, at) => (at === whole.length - 6 ? byte ^ 1 : byte));
    for (const bytes of [damaged, whole.subarray(0, -3)])
      expect(await unpack(bytes).then(() => 'read', String)).to.include('damaged or cut short');
  });
});
