import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import * as v from 'valibot';
import { fillForSending } from '../../../core/http/fill-for-sending';
import { prepareRequest } from '../../../core/http/prepare-request';
import { requestSchema } from '../../../core/http/request';
import { readBackup, writeBackup } from '../../../core/saved/backup';
import { overflowOf } from '../../../core/saved/history';
import { readVersioned } from '../../../core/saved/versioned';

const frozen = (name) => readFileSync(new URL(`../../formats/${name}`, import.meta.url));
const SAMPLE = frozen('backup-v1.json');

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

  it('keeps every member of a backup of version 2', () => {
    const sample = frozen('backup-v2.json');
    expect(JSON.parse(writeBackup(readBackup(sample)).join(''))).to.deep.equal(JSON.parse(String(sample)));
  });

  // `sent` is what version 1 made of each request, with a character for each byte of the body.
  it('sends a request of version 1 as that version did', async () => {
    const { variables, requests } = JSON.parse(String(frozen('sent-v1.json')));
    for (const { name, request, sent } of requests) {
      const filled = await fillForSending(
        v.parse(requestSchema, request),
        new Map(Object.entries(variables)),
      );
      const { body, ...head } = prepareRequest(filled.request);
      expect(filled.unknown, name).to.deep.equal([]);
      expect({ ...head, ...(body && { body: Buffer.from(body).toString('latin1') }) }, name).to.deep.equal(
        sent,
      );
    }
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
