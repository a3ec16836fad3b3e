import { isExtensionPage } from '../../platform/extension';
import { whenDone } from '../state/connection/when-done';
import type { Command, Feature } from '../state/feature';

const print: Command = {
  title: 'Print…',
  keys: ['Mod+p'],
  menus: ['main'],
  // A sandbox forbids scripts to print, and leaves it to the browser's own key and menu.
  isAvailable: isExtensionPage,
  run: async (viewer) => (await import('./offer-printout')).print(viewer),
};

export const printFeature: Feature = {
  groups: [{ title: 'Copy', commands: [print] }],
  async attach(viewer) {
    await whenDone(viewer.source.peek());
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    (await import('./offer-printout')).keepReady(viewer);
  },
};
