import type { Command, Feature } from '../state/feature';
import { hasRows } from '../state/viewer-state';

const resend: Command = {
  title: 'Resend with edits',
  keys: ['R'],
  isAvailable: ({ host }) => Boolean(host.resend),
  run: ({ host }) => host.resend?.(),
};

const asBody: Command = {
  title: 'Use as request body',
  keys: ['B'],
  menus: ['node'],
  isAvailable: (viewer) =>
    Boolean(viewer.host.editAsBody) && hasRows(viewer) && viewer.view.value !== 'changes',
  run: async (viewer) => (await import('./edit-as-body')).editAsBody(viewer),
};

export const resendFeature: Feature = { groups: [{ title: 'Request', commands: [resend, asBody] }] };
