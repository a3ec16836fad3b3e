import type { Extension } from '@codemirror/state';

export interface CodeFault {
  /** Into the exact text, in UTF-16 units. */
  index: number;
  /** One character, if it is not given. */
  length?: number;
  message: string;
  /** Further faults, which are marked too. */
  others?: CodeFault[];
}

export interface CodeLanguage {
  extension: Extension;
  findFault?: (text: string) => CodeFault | undefined;
}
