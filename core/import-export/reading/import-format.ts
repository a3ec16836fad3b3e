import type { Additions } from '../../saved/additions';
import type { Report } from './report';

/** A kind of JSON file that can be imported. `IMPORT_FORMATS` lists them. */
export interface ImportFormat {
  /** As it reads in a sentence: "a HAR log". */
  name: string;
  /** A quick look. Say yes to a damaged file of this kind too, so that `read` can name the damage. */
  matches(json: unknown): boolean;
  /** Stores nothing. Throws an error that names the place of a fault, and reports what it leaves out. */
  read(json: unknown, report: Report): Additions;
}
