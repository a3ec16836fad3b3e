import { lazy } from '../../ui/lazy';
import { changedBytes } from '../state/changed-bytes';
import type { Command, Feature } from '../state/feature';

const ChangedBytesNote = lazy(async () => (await import('./changed-bytes-note')).ChangedBytesNote);

export const reopenWithEncoding: Command = {
  title: 'Reopen with encoding…',
  menus: ['main'],
  isAvailable: ({ source }) => source.value.status.value.done && source.value.status.value.bytes > 0,
  run: async (viewer) => (await import('./encoding-dialog')).chooseEncoding(viewer),
};

export const encodingFeature: Feature = {
  groups: [{ title: 'Encoding', commands: [reopenWithEncoding] }],
  Notice: ({ viewer }) =>
    viewer.view.value === 'raw' && changedBytes.value?.document === viewer.shown.value ? (
      <ChangedBytesNote />
    ) : null,
};
