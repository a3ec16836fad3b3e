import type { CommandGroup } from '../state/command';
import type { ViewerState } from '../state/viewer-state';

export const RESEND_BUTTON_ID = 'resend-with-edits';

/** Only the document of a web page has it. */
const resendButton = ({ element }: ViewerState): HTMLElement | null | undefined =>
  element.current?.querySelector<HTMLElement>(`#${RESEND_BUTTON_ID}`);

export const exchangeCommands: CommandGroup = {
  title: 'Request',
  commands: [
    {
      title: 'Resend with edits',
      keys: ['R'],
      isAvailable: (viewer) => Boolean(resendButton(viewer)),
      run: (viewer) => resendButton(viewer)?.click(),
    },
  ],
};
