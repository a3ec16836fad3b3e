import type { Command, Feature } from '../state/feature';

const resend: Command = {
  title: 'Resend with edits',
  keys: ['R'],
  isAvailable: ({ host }) => Boolean(host.resend),
  run: ({ host }) => host.resend?.(),
};

export const resendFeature: Feature = { groups: [{ title: 'Request', commands: [resend] }] };
