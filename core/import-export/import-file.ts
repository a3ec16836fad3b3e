import type { Additions } from '../saved/additions';
import type { ImportFormat } from './reading/import-format';
import { readJsonFile } from './reading/read-json-file';
import { harFormat } from './har/read-har';
import { postmanCollectionFormat } from './postman/read-postman-collection';
import { postmanEnvironmentFormat } from './postman/read-postman-environment';
import { Report, type ReportLine } from './reading/report';

const IMPORT_FORMATS: readonly ImportFormat[] = [
  postmanCollectionFormat,
  postmanEnvironmentFormat,
  harFormat,
];

export interface Imported {
  formatName: string;
  additions: Additions;
  report: ReportLine[];
}

/** Works out what a file would add to the library. Throws an error that says why it cannot. */
export function readImport(bytes: Uint8Array): Imported {
  const json = readJsonFile(bytes);
  const format = IMPORT_FORMATS.find((candidate) => candidate.matches(json));
  if (!format) {
    const names = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(
      IMPORT_FORMATS.map(({ name }) => name),
    );
    throw new Error(`The file is JSON, but not ${names}.`);
  }
  const report = new Report();
  const additions = format.read(json, report);
  return { formatName: format.name, additions, report: report.lines() };
}
