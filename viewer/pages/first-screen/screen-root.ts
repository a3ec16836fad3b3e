// Imported before any style sheet, so that none reaches the page's own document.
import { keepStylesIn } from '../../ui/adopt-styles';

export const screenRoot = document.createElement('verbatim-first-screen').attachShadow({ mode: 'open' });
keepStylesIn(screenRoot);
