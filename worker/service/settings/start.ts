import { openingChannel, settingsChannel } from '../../../core/messages/settings';
import { MOST_SITES } from '../../../core/settings/check-settings';
import { openBeside } from '../messaging/open-beside';
import { serve } from '../messaging/serve';
import { changeSettings, readSettings, resetSettings } from './settings-store';

export function startSettings(): void {
  serve(settingsChannel, ['ui'], {
    check: async () => void (await readSettings()),
    change: (_, changes) => changeSettings((old) => ({ ...old, ...changes })),
    chooseForSite: (_, site, choice) =>
      changeSettings((old) => {
        const sites = { ...old.sites };
        if (choice) sites[site] = choice;
        else delete sites[site];
        if (Object.keys(sites).length > MOST_SITES)
          throw new Error(`Choices can be kept for ${MOST_SITES} sites. Remove one in the settings first.`);
        return { ...old, sites };
      }),
    reset: resetSettings,
  });

  serve(openingChannel, ['ui', 'content'], {
    openSettings: () => chrome.runtime.openOptionsPage(),
    openWorkbench: (sender) => openBeside(sender, 'workbench.html'),
  });
}
