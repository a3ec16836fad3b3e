import type { Additions } from '../../saved/additions';
import type { Report } from './report';

/** A file, or pasted text, as every format gets it. */
export interface ImportSource {
  /** Empty for pasted text. */
  fileName: string;
  text: string;
  syntax: 'json' | 'yaml' | 'text' | 'zip';
  /** What JSON or YAML holds, or an archive's bytes. JSON's long numbers are rounded here: `exactDataOf` has every digit. */
  data: unknown;
  /** Where it came from, if that was the web. */
  url?: string;
  /** Files that it refers to and that the user gave, by their address. */
  linked?: ReadonlyMap<string, ImportSource>;
}

export interface ReadAdditions extends Additions {
  /** The addresses of files that it refers to, and that were not given. */
  unfollowed?: string[];
}

/** Stores nothing. Throws an error that names the place of a fault, and reports what it leaves out. */
export type ImportReader = (source: ImportSource, report: Report) => ReadAdditions | Promise<ReadAdditions>;

/** A kind of file that can be imported. `IMPORT_FORMATS` lists them. */
export interface ImportFormat {
  /** As it reads in a sentence: "a HAR log". */
  name: string;
  /** Left out where the formats are listed. */
  isMinor?: boolean;
  syntaxes: readonly ImportSource['syntax'][];
  /** A quick look. Say yes to a damaged file of this kind too, so that the reader can name the damage. */
  matches(source: ImportSource): boolean;
  /** Imports the reader, so that its code loads only for a file of this kind. */
  load(): Promise<ImportReader>;
}
