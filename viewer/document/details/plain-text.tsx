import type { JSX } from 'preact';
import { escapedText } from '../../ui/marked-text';

/** What a row would escape, but reads as itself here. */
const AS_IT_IS = /([\t\n\r"\\]+)/;
const MAY_HIDE = /[^\t\n\r -~]/;

/** Text with its line breaks. Invisible and direction characters are marked, as in the tree. */
export function PlainText({ text }: { text: string }): JSX.Element {
  const pieces = MAY_HIDE.test(text) ? text.split(AS_IT_IS) : undefined;
  return (
    <pre class="details-text">
      {pieces?.map((piece, at) => (at % 2 ? piece : escapedText(piece))) ?? text}
    </pre>
  );
}
