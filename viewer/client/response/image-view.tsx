import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { EmptyState } from '../../ui/message';
import { useObjectUrl } from '../../ui/use-object-url';

/** An <img> runs no script and loads nothing else, even for SVG. */
export function ImageView({ blob }: { blob: Blob }): JSX.Element {
  const url = useObjectUrl(blob);
  const [size, setSize] = useState('');
  const [brokenUrl, setBrokenUrl] = useState<string>();
  if (brokenUrl === url)
    return (
      <EmptyState title="This image cannot be shown">
        The browser cannot read it as {blob.type}. You can still save it.
      </EmptyState>
    );
  return (
    <figure class="response-image column grow">
      <img
        src={url}
        alt="The response"
        onLoad={({ currentTarget }) =>
          setSize(`${currentTarget.naturalWidth} × ${currentTarget.naturalHeight}`)
        }
        onError={() => setBrokenUrl(url)}
      />
      <figcaption class="muted">{size}</figcaption>
    </figure>
  );
}
