import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { ENCODINGS } from '../../../core/document/encodings';
import { encodingChannel, type EncodingCalls } from '../../../core/messages/encoding';
import { FormDialog } from '../../ui/form-dialog';
import { showOverlay } from '../../ui/overlay';
import type { OpenDocument } from '../state/connection/open-document';
import { reopened } from '../state/reopened';
import type { ViewerState } from '../state/viewer-state';
import './encoding.css';

interface Props extends ReturnType<EncodingCalls['choices']> {
  onChoose: (encoding: string) => Promise<void>;
  onClose: () => void;
}

function EncodingDialog({ current, previews, onChoose, onClose }: Props): JSX.Element {
  const [chosen, setChosen] = useState(current in ENCODINGS ? current : 'utf-8');
  const list = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => list.current?.querySelector<HTMLElement>(':checked')?.focus(), []);
  return (
    <FormDialog
      title="Reopen with encoding"
      submitLabel="Reopen"
      onSubmit={() => onChoose(chosen)}
      onClose={onClose}
    >
      <div ref={list} class="encodings" role="radiogroup" aria-label="Encoding">
        {Object.entries(ENCODINGS).map(([name, [title, use]]) => (
          <label>
            <input type="radio" name="encoding" checked={name === chosen} onChange={() => setChosen(name)} />
            <span>
              {title} <small class="muted">{use}</small>
            </span>
            <code class="truncate">{previews[name]}</code>
          </label>
        ))}
      </div>
    </FormDialog>
  );
}

const originals = new WeakMap<OpenDocument, OpenDocument>();

async function reopen(viewer: ViewerState, original: OpenDocument, encoding: string): Promise<void> {
  const document = original.derived(await original.use(encodingChannel).reopen(encoding), original.name);
  const earlier = reopened.get(original);
  reopened.set(original, document);
  originals.set(document, original);
  viewer.setSource(document);
  earlier?.close();
}

export async function chooseEncoding(viewer: ViewerState): Promise<void> {
  const source = viewer.source.value;
  const choices = await source.use(encodingChannel).choices();
  const onChoose = (encoding: string): Promise<void> =>
    reopen(viewer, originals.get(source) ?? source, encoding);
  showOverlay((close) => <EncodingDialog {...choices} onChoose={onChoose} onClose={close} />);
}
