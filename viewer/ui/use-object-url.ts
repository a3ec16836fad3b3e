import { useEffect, useMemo } from 'preact/hooks';

/** A URL for the blob, which keeps it in memory only while the component shows it. */
export function useObjectUrl(blob: Blob): string {
  const url = useMemo(() => URL.createObjectURL(blob), [blob]);
  useEffect(() => () => URL.revokeObjectURL(url), [url]);
  return url;
}
