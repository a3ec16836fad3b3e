// Installs the programs that tests run, beside the browser.
import { spawnSync } from 'node:child_process';
import { installWithApt } from './apt';
import { findFirefox } from './browser/find-browser';

/** Each program's Debian packages. */
const PACKAGES = {
  curl: ['curl'],
  jq: ['jq'],
  openssl: ['openssl'],
  pdftotext: ['poppler-utils'],
  python3: ['python3'],
  xdotool: ['xdotool'],
  Xvfb: ['xvfb', 'fonts-dejavu-core'],
};

const missing = Object.entries(PACKAGES).filter(([program]) => spawnSync(program, ['--help']).error);
if (!findFirefox()) missing.push(['Firefox', ['firefox-esr']]);
if (missing.length > 0 && !installWithApt(...missing.flatMap(([, packages]) => packages)))
  console.error(`Not installed, but needed by some tests: ${missing.map(([name]) => name).join(', ')}.`);
