import { describeError } from '../describe-error';
import type { Additions } from '../saved/additions';
import { IMPORT_FORMATS } from './import-formats';
import { decodeFile } from './reading/decode-file';
import type { ImportFormat, ImportSource } from './reading/import-format';
import { describeAddress } from './reading/linked-files';
import { nameUnreadBytes, nameUnreadData, nameUnreadText } from './reading/name-unread';
import { readJsonFile } from './reading/read-json-file';
import { Report, type ReportLine } from './reading/report';
import { withoutFence } from './reading/without-fence';

export interface Imported {
  formatName: string;
  additions: Additions;
  report: ReportLine[];
  /** The addresses of files that it refers to, and that were not given. */
  unfollowed: string[];
}

export interface ImportOrigin {
  /** Where the file came from, if that was the web. */
  url?: string;
  /** Files that it refers to, by their address. */
  linked?: ReadonlyMap<string, Uint8Array>;
}

const STARTS_AS_JSON = /^\s*[[{]/;
/** A directive, a document's start, or a key, as the first line that is no comment. */
const STARTS_AS_YAML = /^(?:[ \t]*(?:#.*)?[\r\n])*[ \t]*(?:%YAML|---|(?:- +)?["']?[\w$./-]+["']? *:\s)/;
const SYNTAX_NAMES = { json: 'JSON', yaml: 'YAML', text: 'text', zip: 'a ZIP archive' };

function findFormat(source: ImportSource): ImportFormat | undefined {
  return IMPORT_FORMATS.find((format) => format.syntaxes.includes(source.syntax) && format.matches(source));
}

/** Parses JSON or YAML, and leaves other text as it is. Throws an error that names the place of a fault. */
export async function parseSource(text: string, fileName = ''): Promise<ImportSource> {
  const isNamedYaml = /\.ya?ml$/i.test(fileName);
  if (STARTS_AS_JSON.test(text) || /\.(?:json|har)$/i.test(fileName)) {
    try {
      return { fileName, text, syntax: 'json', data: readJsonFile(text) };
    } catch (error) {
      if (!isNamedYaml && !STARTS_AS_YAML.test(text)) throw error;
    }
  }
  if (!isNamedYaml && !STARTS_AS_YAML.test(text)) return { fileName, text, syntax: 'text', data: undefined };
  const { parseYaml } = await import('./reading/parse-yaml');
  return { fileName, text, syntax: 'yaml', data: parseYaml(text) };
}

function refuseIfNamed(sentence: string | undefined): void {
  if (sentence) throw new Error(sentence);
}

/** Text formats come first, since a line of an `.http` file can pass for the start of JSON or YAML. */
async function identify(bytes: Uint8Array, fileName: string): Promise<[ImportFormat, ImportSource]> {
  const archive: ImportSource = { fileName, text: '', syntax: 'zip', data: bytes };
  const archiveFormat = bytes[0] === 0x50 && bytes[1] === 0x4b && findFormat(archive);
  if (archiveFormat) return [archiveFormat, archive];
  refuseIfNamed(nameUnreadBytes(bytes));
  const text = withoutFence(decodeFile(bytes));
  if (!text.trim()) throw new Error('The file is empty.');
  const plain: ImportSource = { fileName, text, syntax: 'text', data: undefined };
  const textFormat = findFormat(plain);
  if (textFormat) return [textFormat, plain];
  refuseIfNamed(nameUnreadText(text));
  const source = await parseSource(text, fileName);
  const format = findFormat(source);
  if (format) return [format, source];
  refuseIfNamed(nameUnreadData(source.data));
  const names = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(
    new Set(IMPORT_FORMATS.filter(({ isMinor }) => !isMinor).map(({ name }) => name)),
  );
  throw new Error(`The file is ${SYNTAX_NAMES[source.syntax]}, but not ${names}.`);
}

/** A file that cannot be read is reported, and the rest is still imported. */
async function parseLinked(
  files: ImportOrigin['linked'],
  report: Report,
): Promise<Map<string, ImportSource>> {
  const sources = new Map<string, ImportSource>();
  for (const [address, bytes] of files ?? []) {
    try {
      sources.set(address, await parseSource(decodeFile(bytes), address));
    } catch (error) {
      report.add(`${describeAddress(address)} is left out. ${describeError(error)}`);
      sources.set(address, { fileName: address, text: '', syntax: 'text', data: undefined });
    }
  }
  return sources;
}

/** Works out what a file would add to the library. Rejects with an error that says why it cannot. */
export async function readImport(
  bytes: Uint8Array,
  fileName = '',
  origin: ImportOrigin = {},
): Promise<Imported> {
  const [format, source] = await identify(bytes, fileName);
  const report = new Report();
  const linked = await parseLinked(origin.linked, report);
  const { unfollowed = [], ...additions } = await (
    await format.load()
  )({ ...source, url: origin.url, linked }, report);
  return { formatName: format.name, additions, report: report.lines(), unfollowed };
}
