import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { describeUnknown, fillText } from '../../../core/http/variables';
import { activeVariables } from '../saved/environments';
import { JsonEditor } from '../code/json-editor';
import { Button } from '../../ui/button';
import { reportFailure } from '../../ui/toast';

interface MessageComposerProps {
  post: (text: string) => void;
  isOpen: boolean;
  literalBraces?: boolean;
}

/** Outlives a connection, so that the text is still there after reconnecting. */
let lastText = '';

export function MessageComposer({ post, isOpen, literalBraces }: MessageComposerProps): JSX.Element {
  const [text, setText] = useState(lastText);
  const send = (): void =>
    reportFailure(() => {
      const unknown = new Set<string>();
      const filled = literalBraces ? text : fillText(text, activeVariables.value, unknown);
      if (unknown.size > 0) throw new Error(describeUnknown([...unknown]));
      post(filled);
    });
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey) || !isOpen) return;
    event.preventDefault();
    send();
  };
  return (
    <div class="message-composer column" onKeyDown={onKeyDown}>
      <JsonEditor
        label="Message"
        hasVariables={!literalBraces}
        placeholder="A message to send"
        value={text}
        isJson={/^\s*[[{]/.test(text)}
        onChange={(typed) => setText((lastText = typed))}
        actions={
          <Button icon="send" disabled={!isOpen} onClick={send}>
            Send message
          </Button>
        }
      />
    </div>
  );
}
