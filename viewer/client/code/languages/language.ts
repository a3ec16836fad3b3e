import type { Extension } from '@codemirror/state';

export interface CodeFault {
  /** Into the exact text, in UTF-16 units. */
  index: number;
  message: string;
}

export interface CodeLanguage {
  extension: Extension;
  findFault?: (text: string) => CodeFault | undefined;
}
