import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import * as v from 'valibot';
import { readBackup, writeBackup } from '../../../core/saved/backup';
import { overflowOf } from '../../../core/saved/history';
import { readVersioned } from '../../../core/saved/versioned';

const SAMPLE = readFileSync(new URL('../../formats/backup-v1.json', import.meta.url));

describe('stored formats', () => {
  it('writes a backup that reads as the same', () => {
    const backup = readBackup(SAMPLE);
    expect(readBackup(Buffer.from(writeBackup(backup).join('')))).to.deep.equal(backup);
  });

  it('upgrades a backup of version 1 without changing a request', () => {
    const { collections, history } = JSON.parse(String(SAMPLE));
    const upgraded = JSON.parse(writeBackup(readBackup(SAMPLE)).join(''));
    expect(upgraded).to.deep.include({ version: 2, collections, history });
  });

  it('does not let a backup allow scripts', () => {
    const backup = JSON.parse(String(SAMPLE));
    const scripts = [{ listen: 'test', code: 'console.log(1)', enabled: true }];
    Object.assign(backup.collections[0], { scripts, scriptsAllowed: true });
    const [collection] = readBackup(Buffer.from(JSON.stringify({ ...backup, version: 2 }))).collections;
    expect(collection).to.deep.include({ scripts }).and.not.to.have.property('scriptsAllowed');
  });

  it('reads a backup that an editor saved with a byte-order mark or as UTF-16', () => {
    const marked = `\ufeff${SAMPLE}`;
    for (const bytes of [
      Buffer.from(marked),
      Buffer.from(marked, 'utf16le'),
      Buffer.from(marked, 'utf16le').swap16(),
    ])
      expect(readBackup(bytes)).to.deep.equal(readBackup(SAMPLE));
  });

  it('refuses what is no backup, or not UTF-8', () => {
    expect(() => readBackup(Buffer.from('{"log":{}}'))).to.throw('not a Verbatim JSON backup');
    expect(() => readBackup(Buffer.from(String(SAMPLE).replaceAll('水', ''), 'latin1'))).to.throw('UTF-8');
  });

  it('runs one upgrader for each version that a value is behind', () => {
    const format = { schema: v.string(), upgraders: [(text) => `${text}>2`, (text) => `${text}>3`] };
    expect([1, 2, 3].map((version) => readVersioned(format, version, `${version}`, 'It'))).to.deep.equal([
      '1>2>3',
      '2>3',
      '3',
    ]);
    expect(() => readVersioned(format, 4, '', 'It')).to.throw('It came from a newer version');
  });

  it('drops the oldest history once it holds more than 200 MB', () => {
    const summaries = Array.from({ length: 42 }, (_, at) => ({
      id: at,
      startedAt: at,
      storedBytes: 5_000_000,
    }));
    expect(overflowOf(summaries).map(({ id }) => id)).to.deep.equal([1, 0]);
  });
});
