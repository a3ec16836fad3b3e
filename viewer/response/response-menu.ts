import type { MenuEntry } from '../ui/menu';
import type { ShownResponse } from './response-content';

export function responseMenu(_shown: ShownResponse): MenuEntry[] {
  return [];
}
