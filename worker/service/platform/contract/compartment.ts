/**
 * A container or a private window, where one background serves them all. It has cookies of its own, which the
 * background's `fetch` lacks, and its pages cannot open the background's database.
 */
export interface Compartment {
  cookieStoreId: string;
  windowId: number;
  isPrivate: boolean;
}
