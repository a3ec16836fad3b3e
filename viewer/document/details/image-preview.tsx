import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatBytes } from '../../../core/format-quantity';
import { Button } from '../../ui/button';
import { Alert } from '../../ui/message';
import { useObjectUrl } from '../../ui/use-object-url';
import { useAnswer } from '../../ui/use-answer';

interface Props {
  load: (signal: AbortSignal) => Promise<Blob>;
  /** Says what a click will do. */
  children?: ComponentChildren;
}

/** With no cookies and no referrer. An <img> would send both, and the viewer's embedder policy refuses most. */
export async function fetchImage(url: string, signal: AbortSignal): Promise<Blob> {
  const response = await fetch(url, { credentials: 'omit', referrerPolicy: 'no-referrer', signal }).catch(
    () => {
      throw new Error('The image could not be fetched. Its link in the tree opens it.');
    },
  );
  if (!response.ok)
    throw new Error(`The server answered with status ${response.status}. The preview sends no cookies.`);
  return response.blob();
}

function Picture({ blob }: { blob: Blob }): JSX.Element {
  const url = useObjectUrl(blob);
  const [size, setSize] = useState<string | null>('');
  if (size === null)
    return <Alert>This is no image that the browser can show here ({blob.type || 'no type'}).</Alert>;
  return (
    <figure class="details-image">
      <img
        src={url}
        alt="Preview"
        onLoad={({ currentTarget }) =>
          setSize(`${currentTarget.naturalWidth} × ${currentTarget.naturalHeight}, `)
        }
        onError={() => setSize(null)}
      />
      <figcaption class="muted">{size + formatBytes(blob.size)}</figcaption>
    </figure>
  );
}

/** Loads and decodes nothing before a click. */
export function ImagePreview({ load, children }: Props): JSX.Element {
  const [tries, setTries] = useState(0);
  const { value: blob, failure } = useAnswer(
    async (signal) => (tries > 0 ? load(signal) : undefined),
    [tries],
  );
  if (blob) return <Picture blob={blob} />;
  return (
    <>
      {failure && <Alert>{failure}</Alert>}
      <div class="inline">
        <Button icon="eye" onClick={() => setTries(tries + 1)}>
          Show image
        </Button>
        <span class="muted truncate">{tries > 0 && !failure ? 'Loading…' : children}</span>
      </div>
    </>
  );
}
