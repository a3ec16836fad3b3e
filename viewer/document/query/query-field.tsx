import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { ViewerState } from '../state/viewer-state';
import { reportFailure } from '../../ui/toast';
import './query-field.css';
import type { QueryEditor } from './query-editor';
import { queryToResume } from './shown-results';

/** Only the field itself is there for first rows. Its editor loads with the first focus, and takes over its events. */
export function QueryField({ viewer }: { viewer: ViewerState }): JSX.Element {
  const editor = useSignal<QueryEditor | undefined>(undefined);
  const input = useRef<HTMLInputElement>(null);
  const early = useRef<Event[]>([]);

  const keep = (event: Event): void => {
    if (editor.peek() || early.current.push(event) > 1) return;
    reportFailure(async () => {
      const { QueryEditor } = await import('./query-editor');
      if (input.current) editor.value = new QueryEditor(viewer, input.current, early.current);
    });
  };

  const enter = (query: string | undefined): void => {
    if (!query || !input.current) return;
    input.current.value = query;
    input.current.dispatchEvent(new Event('input'));
  };
  useEffect(() => enter(queryToResume(viewer)), [viewer.source.value]);
  // Until the editor is here, only a reload can have set the text.
  const restored = editor.value ? undefined : viewer.queryText.value;
  useEffect(() => enter(restored), [restored]);

  return (
    <div class="query field">
      <input
        ref={input}
        type="text"
        aria-label="Query"
        aria-autocomplete="list"
        placeholder="Query: $.path or jq"
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        onFocus={keep}
        onInput={keep}
        onKeyDown={keep}
        {...editor.value?.inputState()}
      />
      {editor.value?.extras()}
    </div>
  );
}
