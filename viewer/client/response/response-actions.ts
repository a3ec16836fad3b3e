import type { Exchange } from '../../../core/http/exchange';
import type { MenuEntry } from '../../ui/menu';

/** An entry of a response's menu. `read` is for when it is chosen. */
export type ResponseAction = (
  read: () => Promise<{ exchange: Exchange | null; body?: Blob }>,
  isComplete: boolean,
) => MenuEntry;

/** A page adds here what the layers above the client can do with a response. */
export const responseActions: ResponseAction[] = [];
