import { lazy } from '../../ui/lazy';
import type { Feature } from '../state/feature';
import { mismatchesOf } from '../state/mismatches';

const MismatchNotice = lazy(async () => (await import('./mismatch-notice')).MismatchNotice);

export const mismatchesFeature: Feature = {
  Notice({ viewer }) {
    const found = mismatchesOf(viewer.shown.value);
    return found ? <MismatchNotice key={found} viewer={viewer} found={found} /> : null;
  },
};
