import { claimPage } from './page-link';
import { followSetup } from './page-setup';
import { wrapFetch } from './wrap-fetch';
import { wrapXhr } from './wrap-xhr';

if (claimPage('wrapper')) {
  const wrappers = [wrapFetch(), wrapXhr()].flat();
  const switchAll = (needed: boolean): void => {
    for (const wrapper of wrappers) wrapper.switchTo(needed);
  };
  // The rules come a moment later, and by then the app may have made its first calls.
  switchAll(true);
  followSetup(({ rules, recording }) => switchAll(recording || rules.length > 0));
}
