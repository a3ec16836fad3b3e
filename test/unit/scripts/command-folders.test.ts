import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { expect } from 'chai';
import { readManifest, updateFolder } from '../../../scripts/command/copy-extension';
import { profileFolder } from '../../../scripts/command/profile-folder';
import { profileKey } from '../../../scripts/command/profile-key';
import { temporaryFolder } from '../../temporary-folder';

function folderWith(files) {
  const folder = temporaryFolder();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), text);
  }
  return folder;
}
const build = (version, more = {}) => ({
  'manifest.json': JSON.stringify({ name: 'Verbatim JSON', version, ...more }),
  'service-worker.js': version,
});

describe("the command's profile", () => {
  it('is where a snap can reach it', function () {
    if (process.platform !== 'linux') this.skip();
    const bin = folderWith({
      snap: '',
      'chromium-browser': '#!/bin/sh\nexec /snap/bin/chromium "$@"\n',
      plain: '#!/bin/sh\n# Not /snap/bin/chromium\nexec /usr/lib/chromium/chromium "$@"\n',
    });
    symlinkSync(`${bin}/snap`, `${bin}/chromium`);
    const ofSnap = `${homedir()}/snap/chromium/common/verbatim-json`;
    expect(profileFolder(`${bin}/chromium`, { XDG_DATA_HOME: '/data' })).to.equal(ofSnap);
    expect(profileFolder(`${bin}/chromium-browser`, {})).to.equal(ofSnap);
    expect(profileFolder(`${bin}/plain`, {})).to.equal(`${homedir()}/.local/share/verbatim-json`);
    expect(profileFolder(`${bin}/chromium`, { VERBATIM_PROFILE: '/mine' })).to.equal('/mine');
  });

  it('keeps its key when the command moves, and never replaces a damaged one', () => {
    const profile = folderWith({ 'Default/Preferences': '{"extensions":' });
    expect(profileKey(profile, '/node20/dist')).to.equal(profileKey(profile, '/node22/dist'));
    writeFileSync(path.join(profile, 'verbatim-json-key.json'), '{');
    expect(() => profileKey(profile, '/node22/dist')).to.throw(/key\.json is damaged/);
  });
});

describe('updating a folder', () => {
  it('replaces the extension, and keeps its key and all other files', () => {
    const folder = folderWith({ ...build('1', { key: 'a2V5' }), 'notes.txt': 'mine' });
    updateFolder(folderWith(build('2')), folder);
    expect(readManifest(folder)).to.include({ version: '2', key: 'a2V5' });
    expect(readFileSync(path.join(folder, 'service-worker.js'), 'utf8')).to.equal('2');
    expect(readdirSync(folder)).to.include('notes.txt');
  });

  it('restores one that is gone, and accepts its own', () => {
    const [extension, gone] = [folderWith(build('2')), path.join(temporaryFolder(), 'node20/dist')];
    for (const folder of [gone, extension]) {
      updateFolder(extension, folder);
      expect(readManifest(folder).version).to.equal('2');
    }
  });

  it('refuses any other folder', () => {
    const checkout = { 'manifest.json': build('1')['manifest.json'] };
    for (const files of [{ 'notes.txt': '' }, checkout, build('1', { name: 'Another' })])
      expect(() => updateFolder(folderWith(build('2')), folderWith(files))).to.throw(
        'is not a copy of the extension',
      );
  });
});
