import { accessSync, constants, existsSync, readdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';

// Unbranded builds come first: they are the least likely to be under a policy that forbids unpacked extensions.
const COMMANDS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'microsoft-edge',
  'microsoft-edge-stable',
  'brave-browser',
  'brave',
];
const MAC_APPS = ['Chromium', 'Google Chrome', 'Microsoft Edge', 'Brave Browser'];
const WINDOWS_APPS = [
  'Chromium/Application/chrome.exe',
  'Google/Chrome/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
  'BraveSoftware/Brave-Browser/Application/brave.exe',
];
const DOWNLOADED_APP = /^chrome[^/\\]*[/\\](chrome(\.exe)?|[^/]+\.app\/Contents\/MacOS\/[^/]+)$/;

const FIREFOX = {
  commands: ['firefox', 'firefox-esr', 'firefox-developer-edition'],
  macApps: ['Firefox', 'Firefox Developer Edition'].map((app) => `${app}.app/Contents/MacOS/firefox`),
  windowsApps: ['Mozilla Firefox/firefox.exe', 'Firefox Developer Edition/firefox.exe'],
};
const CHROMIUM = {
  commands: COMMANDS,
  macApps: MAC_APPS.map((app) => `${app}.app/Contents/MacOS/${app}`),
  windowsApps: WINDOWS_APPS,
};

type Family = typeof CHROMIUM;
type Environment = NodeJS.ProcessEnv;

function isProgram(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

function onPath(command: string, env: Environment): string[] {
  const file = process.platform === 'win32' && !command.endsWith('.exe') ? `${command}.exe` : command;
  const folders = (env.PATH ?? '').split(path.delimiter).filter(Boolean);
  return folders.map((folder) => path.resolve(folder, file));
}

function inUsualPlaces({ macApps, windowsApps }: Family, env: Environment): string[] {
  if (process.platform === 'darwin') {
    const folders = ['/Applications', path.join(homedir(), 'Applications')];
    return macApps.flatMap((app) => folders.map((folder) => `${folder}/${app}`));
  }
  const folders = [env.LOCALAPPDATA, env.PROGRAMFILES, env['PROGRAMFILES(X86)']];
  return windowsApps.flatMap((app) => folders.flatMap((folder) => (folder ? path.join(folder, app) : [])));
}

function playwrightFolder(env: Environment): string {
  if (env.PLAYWRIGHT_BROWSERS_PATH) return env.PLAYWRIGHT_BROWSERS_PATH;
  if (process.platform === 'darwin') return path.join(homedir(), 'Library/Caches/ms-playwright');
  return path.join(env.LOCALAPPDATA ?? env.XDG_CACHE_HOME ?? path.join(homedir(), '.cache'), 'ms-playwright');
}

/** The builds of Chromium that Playwright has downloaded, newest first. */
function downloaded(env: Environment): string[] {
  const folder = playwrightFolder(env);
  const builds = existsSync(folder) ? readdirSync(folder).filter((name) => /^chromium-\d+$/.test(name)) : [];
  return builds
    .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }))
    .flatMap((build) =>
      readdirSync(path.join(folder, build), { recursive: true, encoding: 'utf8' })
        .filter((file) => DOWNLOADED_APP.test(file))
        .map((file) => path.join(folder, build, file)),
    );
}

/** The program that one of these settings names, else the first of the family that is installed. */
function findProgram(family: Family, settings: string[], env: Environment): string | undefined {
  for (const setting of settings) {
    const chosen = env[setting];
    if (!chosen) continue;
    const found = [path.resolve(chosen), ...onPath(chosen, env)].find(isProgram);
    if (!found) throw new Error(`${setting} is "${chosen}", which is not a program. Correct it or unset it.`);
    return found;
  }
  const commands = family.commands.flatMap((command) => onPath(command, env));
  return [...commands, ...inUsualPlaces(family, env)].find(isProgram);
}

/** The path of a Chromium-family browser: the one in VERBATIM_BROWSER or CHROME_PATH, else the first found. */
export function findBrowser(env: Environment = process.env): string | undefined {
  return findProgram(CHROMIUM, ['VERBATIM_BROWSER', 'CHROME_PATH'], env) ?? downloaded(env).find(isProgram);
}

export function findFirefox(env: Environment = process.env): string | undefined {
  return findProgram(FIREFOX, ['VERBATIM_FIREFOX'], env);
}

export function requireFirefox(): string {
  const firefox = findFirefox();
  if (firefox) return firefox;
  throw new Error("No Firefox was found. Install it, or set VERBATIM_FIREFOX to the browser's path.");
}

export function requireBrowser(): string {
  const browser = findBrowser();
  if (browser) return browser;
  throw new Error(
    "No Chromium, Chrome, Edge or Brave was found. Install one, or set VERBATIM_BROWSER to the browser's path.",
  );
}
