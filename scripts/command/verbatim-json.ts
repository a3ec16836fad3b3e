import { existsSync, mkdtempSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { describeError } from '../../core/describe-error';
import { requireBrowser, requireFirefox } from '../browser/find-browser';
import { extensionOrigin, hasDisplay } from '../browser/launch-browser';
import { showHeadless, showInWindow } from '../browser/show';
import { showInFirefox, showInHeadlessFirefox } from '../firefox/show-in-firefox';
import { runProgram } from '../run-program';
import { copyIntoProfile, readManifest, updateFolder } from './copy-extension';
import { profileFolder } from './profile-folder';
import { idOfKey, profileKey } from './profile-key';
import { resolveTarget } from './resolve-target';

const HELP = `Usage: verbatim-json [options] [URL or file]
       verbatim-json path
       verbatim-json update FOLDER

Opens the URL or file in a browser with the Verbatim JSON extension loaded, in a
profile of its own. With neither, it opens the workbench.

  path               Print the unpacked extension's folder, for "Load unpacked"
  update FOLDER      Write this version into the folder that your own browser
                     loads the extension from, which keeps its data

Options:
  --firefox          Use Firefox. With path, print the folder of Firefox's build
  --headless         Print what the viewer shows and save a screenshot, without
                     a window. This is the default when there is no display
  --screenshot FILE  Where that screenshot goes (implies --headless)
  -h, --help         Print this help
  -v, --version      Print the version

Environment:
  VERBATIM_BROWSER   The browser to use: Chromium, Chrome, Edge or Brave
  VERBATIM_FIREFOX   The Firefox to use
  VERBATIM_PROFILE   The profile's folder, which keeps history and collections`;

const OPTIONS = {
  firefox: { type: 'boolean' },
  headless: { type: 'boolean' },
  screenshot: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

// The build writes this program to bin/, beside dist/. npm links to it from elsewhere.
const extension = path.resolve(realpathSync(process.argv[1] ?? ''), '../../dist');
const firefoxExtension = `${extension}-firefox`;

function readArguments(): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    const parsed = parseArgs({ options: OPTIONS, allowPositionals: true });
    const { length, 0: first } = parsed.positionals;
    if (first === 'update' && length !== 2 && !existsSync(first))
      throw new Error('Give the one folder to update');
    if (length > (first === 'update' ? 2 : 1)) throw new Error('Give one URL or file');
    return parsed;
  } catch (error) {
    console.error(`${describeError(error).split('. ')[0]}. See verbatim-json --help.`);
    process.exit(2);
  }
}

function update(folder: string): void {
  updateFolder(extension, folder);
  console.log(
    `${folder} has version ${readManifest(extension).version}. Press Reload on the extension's card.`,
  );
}

function openWindow(url: string): Promise<void> {
  const profile = profileFolder(requireBrowser());
  const key = profileKey(profile, extension);
  const showing = {
    extension: () => copyIntoProfile(extension, profile, key),
    url: new URL(url, extensionOrigin(idOfKey(key))).href,
  };
  return showInWindow(showing, profile);
}

void runProgram(async () => {
  const { values, positionals } = readArguments();
  const [target, folder] = positionals;
  if (values.help) return console.log(HELP);
  if (values.version) return console.log(readManifest(extension).version);
  if (target === 'path') return console.log(values.firefox ? firefoxExtension : extension);
  if (folder !== undefined) return update(path.resolve(folder));

  const url = target ? resolveTarget(target, process.cwd()) : 'workbench.html';
  const inFirefox = values.firefox && { extension: firefoxExtension, url };
  if (hasDisplay() && !values.headless && !values.screenshot)
    return inFirefox
      ? showInFirefox(inFirefox, path.join(profileFolder(requireFirefox()), 'firefox'))
      : openWindow(url);
  const screenshot =
    values.screenshot ?? path.join(mkdtempSync(path.join(tmpdir(), 'verbatim-json-')), 'page.png');
  if (inFirefox) return showInHeadlessFirefox(inFirefox, path.resolve(screenshot));
  const showing = { extension: (profile: string) => copyIntoProfile(extension, profile), url };
  return showHeadless(showing, path.resolve(screenshot));
});
