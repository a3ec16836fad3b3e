// Each test of this tier imports this first. The tier runs in a process of its own, since this sets globals.
import './globals';
import { cleanup } from '@testing-library/preact';
import { afterEachTest } from '../../root-hooks';

afterEachTest.push(() => {
  cleanup();
  document.body.replaceChildren();
});
