import { compileRules, type CompiledRules } from '../../../../core/rules/compile-rules';
import { readRecordings } from './recordings';
import { readActiveVariables } from '../../saved/environments';
import { platform } from '../../platform/current';
import { createMarker } from './marks';
import { refreshTabs, registerPageScripts } from './page-scripts';
import { readProfiles } from './profile-store';

/** Net rules and registered scripts are shared with incognito and storage is not, so it would undo them. */
export function refuseIncognito(): void {
  if (chrome.extension.inIncognitoContext)
    throw new Error('Site rules and recording work in normal windows only, not in incognito.');
}

interface Installation {
  compiled: CompiledRules;
  /** Whether some page may be running the scripts, or needs them. */
  concernsPages: boolean;
}

let latest: Promise<Installation> | undefined;

async function install(): Promise<Installation> {
  refuseIncognito();
  const [profiles, variables, markOf, recordings] = await Promise.all([
    readProfiles(),
    readActiveVariables(),
    createMarker(),
    readRecordings(),
  ]);
  const compiled = await compileRules(profiles, variables, markOf);
  const recorded = [...recordings.values()].flatMap(({ live, origins }) => (live ? origins : []));
  const origins = new Set([...compiled.byOrigin.keys(), ...recorded]);
  await platform.installNetRules(compiled.netRules);
  const hadScripts = await registerPageScripts(origins);
  return { compiled, concernsPages: hadScripts || origins.size > 0 };
}

/** Installations take turns, and one that failed is tried again by the next caller. */
function installNext(): Promise<Installation> {
  const next = (latest ?? Promise.resolve()).then(install, install);
  next.catch(() => latest === next && (latest = undefined));
  return (latest = next);
}

/** The rules in force. The first call in a service worker's life makes sure that the browser has them. */
export async function rulesInForce(): Promise<CompiledRules> {
  return (await (latest ?? installNext())).compiled;
}

/** Brings the browser and every open page into line with what is stored. */
export async function applyChanges(): Promise<void> {
  const { compiled, concernsPages } = await installNext();
  if (!concernsPages) return;
  const recordings = await readRecordings();
  await refreshTabs((tabId) => {
    const recording = recordings.get(tabId);
    return new Set([...compiled.byOrigin.keys(), ...(recording?.live ? recording.origins : [])]);
  });
}
