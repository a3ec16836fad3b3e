import type { Settings, SiteChoice } from '../settings/settings';
import type { Channel } from './channel';

export type Preferences = Omit<Settings, 'version' | 'sites'>;

/** Pages read settings from storage, and hear of changes there. */
export interface SettingsCalls {
  /** Fails, saying why, if the stored settings cannot be changed. */
  check(): void;
  change(changes: Partial<Preferences>): void;
  /** `null` takes a choice back. */
  chooseForSite(site: string, choice: SiteChoice | null): void;
  /** Keeps the choices for sites, if they can be read. */
  reset(): void;
}
export const settingsChannel: Channel<SettingsCalls> = { name: 'settings' };

/** Open to content scripts too, which cannot open tabs. */
export interface OpeningCalls {
  openSettings(): void;
  openWorkbench(): void;
}
export const openingChannel: Channel<OpeningCalls> = { name: 'opening' };
