export { chromium as platform } from './chromium/chromium';
