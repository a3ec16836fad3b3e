import type { Secret } from '../../saved/redact';
import type { ReportLine } from './report';

export interface ExportOptions {
  includeSecrets: boolean;
  /** The secret variables, whose values are looked for wherever they may have been pasted or echoed. */
  secrets: readonly Secret[];
}

export interface Exported {
  fileName: string;
  content: Blob;
  report: ReportLine[];
}

/** A name that every file system takes. */
export function safeFileName(name: string, ending: string): string {
  const safe = name.replace(/[\\/:*?"<>|\p{Cc}\p{Cf}]+/gu, ' ').replace(/^[\s.]+/, '');
  return `${safe.slice(0, 100).trim() || 'Export'}${ending}`;
}

export function jsonBlob(pieces: BlobPart[]): Blob {
  return new Blob([...pieces, '\n'], { type: 'application/json' });
}
