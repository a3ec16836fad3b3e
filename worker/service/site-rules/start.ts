import * as v from 'valibot';
import { RELAY_PORT, rulesChannel, setupChannel, type PageSetup } from '../../../core/messages/rules';
import { findRuleFault } from '../../../core/rules/check-rule';
import { profileSchema, type Profile } from '../../../core/rules/profile';
import { readRecordings } from './rules/recordings';
import { startCapture } from './recording/start';
import { onEnvironmentsChange } from '../saved/change';
import type { Sender } from '../messaging/sender-role';
import { announce, serve } from '../messaging/serve';
import { showBadge } from './rules/badge';
import { applyChanges, refuseIncognito, rulesInForce } from './rules/installation';
import { checkRoomFor, profileStore, readProfiles } from './rules/profile-store';
import { serveRelay } from './rules/relay-port';
import { onInstalled } from '../install/on-installed';

async function applyAndAnnounce(): Promise<void> {
  try {
    await applyChanges();
  } finally {
    announce(rulesChannel, 'changed');
  }
}

async function changeProfile(
  id: string,
  change: (stored: Profile | undefined) => Profile | undefined,
): Promise<void> {
  refuseIncognito();
  await profileStore.update(id, change);
  await applyAndAnnounce();
}

function mustExist(profile: Profile | undefined): Profile {
  if (!profile) throw new Error('The profile was deleted in another tab, so nothing was changed.');
  return profile;
}

/** A rule that is switched off may be faulty, so that one from a backup can be switched off at all. */
function checkRules({ rules }: Pick<Profile, 'rules'>): void {
  const fault = rules
    .filter(({ enabled }) => enabled)
    .map(findRuleFault)
    .find(Boolean);
  if (fault) throw new Error(fault);
}

/** The origin is the browser's word, so a page can learn only of its own rules. */
async function setUpPage({ origin = '', tab, documentLifecycle = 'active' }: Sender): Promise<PageSetup> {
  const [{ byOrigin }, recordings] = await Promise.all([rulesInForce(), readRecordings()]);
  const { rules = [], profileNames = [] } = byOrigin.get(origin) ?? {};
  const recording = recordings.get(tab?.id ?? chrome.tabs.TAB_ID_NONE)?.live ?? false;
  if (tab?.id !== undefined && documentLifecycle === 'active')
    await showBadge(tab.id, [...profileNames], recording);
  return { rules, recording };
}

export function startRules(): void {
  serve(rulesChannel, ['ui'], {
    state: async () => ({ faults: (await rulesInForce()).faults, profiles: await readProfiles() }),
    async addProfile(_, profile) {
      checkRules(v.parse(profileSchema, profile));
      await checkRoomFor(profile.rules);
      return changeProfile(profile.id, () => profile);
    },
    changeProfile: (_, id, changes) => changeProfile(id, (stored) => ({ ...mustExist(stored), ...changes })),
    removeProfile: (_, id) => changeProfile(id, () => undefined),
    async saveRule(_, profileId, rule, position) {
      checkRules({ rules: [rule] });
      await checkRoomFor([rule]);
      return changeProfile(profileId, (stored) => {
        const profile = mustExist(stored);
        const others = profile.rules.filter(({ id }) => id !== rule.id);
        const was = profile.rules.findIndex(({ id }) => id === rule.id);
        return { ...profile, rules: others.toSpliced(position ?? (was < 0 ? others.length : was), 0, rule) };
      });
    },
    removeRule: (_, profileId, ruleId) =>
      changeProfile(profileId, (stored) => {
        const profile = mustExist(stored);
        return { ...profile, rules: profile.rules.filter(({ id }) => id !== ruleId) };
      }),
  });
  serve(setupChannel, ['content'], { setup: setUpPage });
  startCapture();
  if (chrome.extension.inIncognitoContext) return;

  chrome.runtime.onConnect.addListener((port) => {
    if (port.name === RELAY_PORT) serveRelay(port);
  });
  onEnvironmentsChange(applyAndAnnounce);
  // Session rules end with the browser, and registered scripts with an update.
  chrome.runtime.onStartup.addListener(() => void applyChanges());
  onInstalled(() => void applyChanges());
}
