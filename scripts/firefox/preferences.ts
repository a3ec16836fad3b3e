export type Preferences = Record<string, string | number | boolean>;

const all = (value: string | boolean, names: string[]): Preferences =>
  Object.fromEntries(names.map((name) => [name, value]));

/** Firefox makes no request of its own accord, and shows no tour. How it treats pages stays as it is by default. */
export const QUIET_PREFERENCES: Preferences = {
  ...all(false, [
    'app.normandy.enabled',
    'app.shield.optoutstudies.enabled',
    'app.update.auto',
    'browser.aboutwelcome.enabled',
    'browser.crashReports.unsubmittedCheck.enabled',
    'browser.discovery.enabled',
    'browser.ml.enable',
    'browser.newtab.preload',
    'browser.newtabpage.activity-stream.feeds.section.topstories',
    'browser.newtabpage.activity-stream.feeds.topsites',
    'browser.newtabpage.activity-stream.showSponsored',
    'browser.newtabpage.activity-stream.showSponsoredTopSites',
    'browser.newtabpage.enabled',
    'browser.preonboarding.enabled',
    'browser.region.update.enabled',
    'browser.safebrowsing.blockedURIs.enabled',
    'browser.safebrowsing.downloads.enabled',
    'browser.safebrowsing.malware.enabled',
    'browser.safebrowsing.phishing.enabled',
    'browser.safebrowsing.update.enabled',
    'browser.search.suggest.enabled',
    'browser.search.update',
    'browser.sessionstore.resume_from_crash',
    'browser.shell.checkDefaultBrowser',
    'browser.topsites.contile.enabled',
    'browser.translations.enable',
    'browser.urlbar.quicksuggest.enabled',
    'datareporting.healthreport.uploadEnabled',
    'datareporting.policy.dataSubmissionEnabled',
    'datareporting.usage.uploadEnabled',
    'dom.push.connection.enabled',
    'extensions.blocklist.enabled',
    'extensions.getAddons.cache.enabled',
    'extensions.systemAddon.update.enabled',
    'extensions.update.enabled',
    'media.gmp-manager.updateEnabled',
    'messaging-system.rsexperimentloader.enabled',
    'network.captive-portal-service.enabled',
    'network.connectivity-service.enabled',
    // Otherwise remote control changes some hundred preferences, such as the popup blocker's.
    'remote.prefs.recommended',
    'security.certerrors.mitm.priming.enabled',
    'toolkit.telemetry.unified',
  ]),
  ...all(true, ['app.update.disabledForTesting', 'termsofuse.bypassNotification']),
  ...all('', ['browser.region.network.url', 'startup.homepage_welcome_url']),
  'browser.startup.homepage_override.mstone': 'ignore',
  'network.trr.mode': 5,
  // With `MOZ_REMOTE_SETTINGS_DEVTOOLS` set, Firefox takes this address to mean that it should not ask.
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'telemetry.fog.test.localhost_port': -1,
};

/** The text of a profile's `user.js`. */
export const writePreferences = (preferences: Preferences): string =>
  Object.entries(preferences)
    .map(([name, value]) => `user_pref(${JSON.stringify(name)}, ${JSON.stringify(value)});\n`)
    .join('');
