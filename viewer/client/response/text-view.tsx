import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { formatBytes } from '../../../core/format-quantity';
import { decodeBody, type TextLanguage } from '../../../core/http/body-kind';
import { highlight } from '../code/highlight';
import { Note } from '../../ui/message';

const SHOWN_BYTES = 2_000_000;
const COLOURED_LENGTH = 60_000;
const BLOCK_LENGTH = 20_000;

/** The browser lays out only the blocks that are in view. They end with a line where there is one to end. */
function cutIntoBlocks(text: string): string[] {
  const blocks: string[] = [];
  for (let from = 0; from < text.length;) {
    const block = text.slice(from, from + (from === 0 ? COLOURED_LENGTH : BLOCK_LENGTH));
    const isLast = from + block.length === text.length;
    const whole = isLast
      ? block
      : block.slice(0, block.lastIndexOf('\n') + 1) || block.replace(/[\ud800-\udbff]$/, '');
    blocks.push(whole);
    from += whole.length;
  }
  return blocks;
}

/** HTML, XML and other text, always as text. */
export function TextView({ blob, language }: { blob: Blob; language: TextLanguage }): JSX.Element {
  const [text, setText] = useState('');
  const shownBytes = Math.min(blob.size, SHOWN_BYTES);
  useEffect(() => {
    let isCurrent = true;
    void blob
      .slice(0, shownBytes)
      .arrayBuffer()
      .then((bytes) => isCurrent && setText(decodeBody(new Uint8Array(bytes), blob.type)));
    return () => (isCurrent = false);
  }, [shownBytes]);
  const [first = '', ...rest] = useMemo(() => cutIntoBlocks(text), [text]);
  const coloured = useMemo(() => highlight(first, language), [first, language]);
  return (
    <>
      {blob.size > SHOWN_BYTES && (
        <Note>Only the first {formatBytes(SHOWN_BYTES)} are shown. Save the response to read it all.</Note>
      )}
      <div class="response-text grow" role="region" aria-label="Response text" tabIndex={0}>
        <pre>{coloured}</pre>
        {rest.map((block) => (
          <pre class="response-block">{block}</pre>
        ))}
      </div>
    </>
  );
}
