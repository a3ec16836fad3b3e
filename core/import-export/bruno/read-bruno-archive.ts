import { unzipSync, type UnzipFileInfo } from 'fflate';
import { describeError } from '../../describe-error';
import { formatBytes } from '../../format-quantity';
import type { Additions } from '../../saved/additions';
import { checkDepth } from '../foreign/foreign-request';
import { memberOf } from '../reading/check-shape';
import { decodeFile } from '../reading/decode-file';
import { dataText } from '../reading/exact-data';
import type { ImportSource } from '../reading/import-format';
import { parseYaml } from '../reading/parse-yaml';
import { readJsonFile } from '../reading/read-json-file';
import type { Report } from '../reading/report';
import { environmentOfBru, itemOfBru, rootOfBru } from './bru-item';
import { environmentOfOpen, fromOpenCollection, itemOfOpen, rootOfOpen } from './open-collection';
import { readBrunoCollection, readBrunoEnvironments } from './read-bruno';

const LARGEST_CONTENT_BYTES = 200_000_000;
const SETTINGS_FILE = /(?:^|\/)(?:bruno\.json|opencollection\.yml)$/;
const IGNORED_FOLDER = /(?:^|\/)(?:node_modules|__MACOSX|\.[^/]+)\//;

interface Branch {
  type: 'folder';
  name: string;
  root?: object;
  items: object[];
}

function unpack(archive: Uint8Array): Map<string, Uint8Array> {
  let total = 0;
  const filter = ({ name, originalSize }: UnzipFileInfo): boolean => {
    const isWanted = /\.(?:bru|yml)$|bruno\.json$/.test(name) && !IGNORED_FOLDER.test(name);
    total += isWanted ? originalSize : 0;
    if (total > LARGEST_CONTENT_BYTES) throw new Error(`It holds over ${formatBytes(LARGEST_CONTENT_BYTES)}`);
    return isWanted;
  };
  try {
    return new Map(
      Object.entries(unzipSync(archive, { filter })).map(([name, bytes]) => [
        name.replaceAll('\\', '/'),
        bytes,
      ]),
    );
  } catch (cause) {
    throw new Error(`The ZIP archive cannot be unpacked: ${describeError(cause)}.`, { cause });
  }
}

/** Gathers the files of one collection, which are all `.bru` or all `.yml`. */
class FolderTree {
  readonly environments: object[] = [];
  private readonly branches = new Map<string, Branch>();

  branchAt(folders: readonly string[]): Branch {
    checkDepth(folders);
    const known = this.branches.get(folders.join('/'));
    if (known) return known;
    const branch: Branch = { type: 'folder', name: folders.at(-1) ?? '', items: [] };
    if (folders.length > 0) this.branchAt(folders.slice(0, -1)).items.push(branch);
    this.branches.set(folders.join('/'), branch);
    return branch;
  }

  add(path: string, text: string): void {
    const folders = path.split('/');
    const stem = folders.pop()?.replace(/\.\w+$/, '') ?? '';
    const isBru = path.endsWith('.bru');
    const open = isBru ? undefined : parseYaml(text);
    if (folders.join('/') === 'environments') {
      this.environments.push(
        isBru ? environmentOfBru(text, stem) : environmentOfOpen({ name: stem, ...Object(open) }),
      );
    } else if (stem === 'folder' || path === 'collection.bru') {
      const branch = this.branchAt(folders);
      branch.root = isBru ? rootOfBru(text) : rootOfOpen(open);
      const name = memberOf(memberOf(open, 'info') ?? memberOf(branch.root, 'meta'), 'name');
      if (name) branch.name = dataText(name);
    } else this.branchAt(folders).items.push(isBru ? itemOfBru(text) : itemOfOpen(open));
  }
}

/** Bruno's export of a collection's folder, or a repository that holds such folders. */
export function readBrunoArchive({ data }: ImportSource, report: Report): Additions {
  const files = unpack(data instanceof Uint8Array ? data : new Uint8Array());
  const starts = [...files.keys()].filter((path) => SETTINGS_FILE.test(path));
  const folderOf = (path: string): string => path.replace(/[^/]+$/, '');
  const textOf = (path: string): string => decodeFile(files.get(path) ?? new Uint8Array());
  if (starts.length === 0) throw new Error('The ZIP archive holds no bruno.json or opencollection.yml.');
  const read = starts.map((start) => {
    const [folder, isOpen] = [folderOf(start), start.endsWith('.yml')];
    const inner = starts.map(folderOf).filter((other) => other !== folder && other.startsWith(folder));
    const tree = new FolderTree();
    for (const path of [...files.keys()].sort()) {
      const isOwn = path.startsWith(folder) && !inner.some((other) => path.startsWith(other));
      if (!isOwn || path === start || !path.endsWith(isOpen ? '.yml' : '.bru')) continue;
      try {
        tree.add(path.slice(folder.length), textOf(path));
      } catch (error) {
        report.add(`A damaged file was left out. ${describeError(error)}`, path);
      }
    }
    const { root, items } = tree.branchAt([]);
    const settings = isOpen ? parseYaml(textOf(start)) : readJsonFile(textOf(start));
    const head = isOpen
      ? fromOpenCollection({ ...Object(settings), items: [] })
      : { name: memberOf(settings, 'name'), root, brunoConfig: settings };
    return readBrunoCollection({ ...head, items, environments: tree.environments }, report);
  });
  return {
    collections: read.flatMap(({ collections = [] }) => collections),
    environments: read.flatMap(({ environments = [] }) => environments),
  };
}

/** One request or one environment. */
export function readBruFile({ text, fileName }: ImportSource, report: Report): Additions {
  const name = fileName.replace(/\.\w+$/, '');
  if (/^\s*vars/.test(text)) return readBrunoEnvironments(environmentOfBru(text, name), report);
  return readBrunoCollection({ name, items: [itemOfBru(text)] }, report);
}
