// The addresses by which a file names other files.
import { decodeComponent } from '../../http/encoded-pairs';

/** A browser does not tell where a file lies. These folders stand for the unknown ones, so that `..` has room. */
const UNKNOWN_FOLDERS = ['-6', '-5', '-4', '-3', '-2', '-1'];
const LOCAL_FOLDER = `file:///${UNKNOWN_FOLDERS.join('/')}/`;

/** What a file's relative references start from. */
export function addressOf(fileName: string, url?: string): string {
  return url?.replace(/#.*/s, '') ?? LOCAL_FOLDER + encodeURIComponent(fileName);
}

export const isWebAddress = (address: string): boolean => /^https?:\/\//i.test(address);

/** An address as a person would write it: for a local file, its path from the imported one. */
export function describeAddress(address: string): string {
  if (!address.startsWith('file:///')) return address;
  const steps = address.slice('file:///'.length).split('/');
  const shared = UNKNOWN_FOLDERS.filter((folder, at) => steps[at] === folder).length;
  const rest = decodeComponent(steps.slice(shared).join('/').replaceAll('+', '%2B'));
  return (shared === 0 ? '/' : '../'.repeat(UNKNOWN_FOLDERS.length - shared)) + rest;
}

/**
 * Which of the paths that the user chose an address means: the one that lies so from the imported file, else the
 * only one that ends in the most of its steps.
 */
export function createPathFinder(
  paths: readonly string[],
  fileName: string,
): (address: string) => string | undefined {
  const byName = new Map<string, string[]>();
  for (const path of paths) {
    const name = path.replace(/.*\//s, '');
    byName
      .set(name, byName.get(name) ?? [])
      .get(name)
      ?.push(path);
  }
  const [own] = byName.get(fileName)?.toSorted((one, other) => one.length - other.length) ?? [];
  return (address) => {
    const steps = describeAddress(address).split('/');
    let candidates = byName.get(steps.at(-1) ?? '') ?? [];
    const up = steps.filter((step) => step === '..').length;
    const beside = [...(own?.split('/').slice(0, -1 - up) ?? []), ...steps.slice(up)].join('/');
    if (candidates.includes(beside)) return beside;
    for (let count = 2; candidates.length > 1 && count <= steps.length; count++)
      candidates = candidates.filter((path) => `/${path}`.endsWith(`/${steps.slice(-count).join('/')}`));
    return candidates.length === 1 ? candidates[0] : undefined;
  };
}
