import { reportFailure } from '../../ui/toast';

/** A click's handler that closes the popup once the action has succeeded. */
export const thenClose = (action: () => Promise<unknown>) => (): void =>
  reportFailure(() => action().then(() => close()));
