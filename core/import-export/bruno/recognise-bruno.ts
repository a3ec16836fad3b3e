import { memberOf } from '../reading/check-shape';
import type { ImportSource } from '../reading/import-format';

export function isBrunoCollection({ data }: ImportSource): boolean {
  const has = (name: string): boolean => memberOf(data, name) !== undefined;
  const isPlain =
    String(memberOf(data, 'version')) === '1' && has('name') && Array.isArray(memberOf(data, 'items'));
  return isPlain || has('brunoConfig') || has('opencollection');
}

export function isBrunoEnvironment({ data }: ImportSource): boolean {
  const first = memberOf(memberOf(data, 'variables'), '0');
  const isBare = ['name', 'secret', 'enabled'].every((name) => memberOf(first, name) !== undefined);
  return memberOf(memberOf(data, 'info'), 'type') === 'bruno-environment' || isBare;
}

export const isBruFile = ({ text }: ImportSource): boolean =>
  /^\s*(?:meta|vars)(?: \{|:secret \[)\s/.test(text);

/** The list of an archive's files is at its end, and is not compressed. */
export function isBrunoArchive({ data }: ImportSource): boolean {
  const end = data instanceof Uint8Array ? new TextDecoder('latin1').decode(data.subarray(-5_000_000)) : '';
  return /bruno\.json|opencollection\.yml/.test(end);
}
