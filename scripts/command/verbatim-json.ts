import { mkdtempSync, readFileSync, realpathSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { describeError } from '../../core/describe-error';
import { hasDisplay } from '../browser/launch-browser';
import { showHeadless, showInWindow } from '../browser/show';
import { runProgram } from '../run-program';
import { resolveTarget } from './resolve-target';

const HELP = `Usage: verbatim-json [options] [URL or file]
       verbatim-json path

Opens the URL or file in a browser with the Verbatim JSON extension loaded, in a
profile of its own. With neither, it opens the workbench.

  path               Print the unpacked extension's folder, for "Load unpacked"

Options:
  --headless         Print what the viewer shows and save a screenshot, without
                     a window. This is the default when there is no display
  --screenshot FILE  Where that screenshot goes (implies --headless)
  -h, --help         Print this help
  -v, --version      Print the version

Environment:
  VERBATIM_BROWSER   The browser to use: Chromium, Chrome, Edge or Brave
  VERBATIM_PROFILE   The profile's folder, which keeps history and collections`;

const OPTIONS = {
  headless: { type: 'boolean' },
  screenshot: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

// The build writes this program to bin/, beside dist/. npm links to it from elsewhere.
const extension = path.resolve(realpathSync(process.argv[1] ?? ''), '../../dist');

function profileFolder(): string {
  const { VERBATIM_PROFILE, LOCALAPPDATA, XDG_DATA_HOME } = process.env;
  if (VERBATIM_PROFILE) return path.resolve(VERBATIM_PROFILE);
  const usual = process.platform === 'darwin' ? 'Library/Application Support' : '.local/share';
  return path.join(LOCALAPPDATA || XDG_DATA_HOME || path.join(homedir(), usual), 'verbatim-json');
}

function version(): string {
  const manifest = readFileSync(path.join(extension, 'manifest.json'), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

function readArguments(): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    const parsed = parseArgs({ options: OPTIONS, allowPositionals: true });
    if (parsed.positionals.length > 1) throw new Error('Give one URL or file');
    return parsed;
  } catch (error) {
    console.error(`${describeError(error).split('. ')[0]}. See verbatim-json --help.`);
    process.exit(2);
  }
}

void runProgram(async () => {
  const { values, positionals } = readArguments();
  const [target] = positionals;
  if (values.help) return console.log(HELP);
  if (values.version) return console.log(version());
  if (target === 'path') return console.log(extension);

  const showing = { extension, url: target ? resolveTarget(target, process.cwd()) : 'workbench.html' };
  if (hasDisplay() && !values.headless && !values.screenshot) return showInWindow(showing, profileFolder());
  const screenshot =
    values.screenshot ?? path.join(mkdtempSync(path.join(tmpdir(), 'verbatim-json-')), 'page.png');
  return showHeadless(showing, path.resolve(screenshot));
});
