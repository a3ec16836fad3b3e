import type { Settings } from '../../core/settings/settings';

const ROW_SPACING = 1.54;

/** In pixels. */
export const rowHeightOf = ({ fontSize }: Settings): number => Math.round(fontSize * ROW_SPACING);

/** Gives the style sheets what they take from the settings. */
export function applySettings(root: HTMLElement, settings: Settings): void {
  root.dataset.theme = settings.theme;
  root.style.setProperty('--code-size', `${settings.fontSize}px`);
  root.style.setProperty('--row-height', `${rowHeightOf(settings)}px`);
}
