import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { isSocketUrl } from '../../../core/http/browser-limits';
import { isCommand, mayBeUrl } from '../../../core/import-export/is-command';
import type { EditorProps } from './editor-props';
import './request.css';

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS'];
const CUSTOM = 'Custom…';

function MethodField({ request, onChange }: EditorProps): JSX.Element {
  const custom = useRef<HTMLInputElement>(null);
  // Typing PUTS passes through PUT, and the field must stay for that.
  const [isTyping, setTyping] = useState(false);
  const isCustom = isTyping || !METHODS.includes(request.method);
  useLayoutEffect(() => (isTyping ? custom.current?.focus() : undefined), [isTyping]);
  return (
    <>
      <select
        class="field request-method"
        aria-label="Method"
        value={isCustom ? CUSTOM : request.method}
        onChange={({ currentTarget: { value } }) => {
          setTyping(value === CUSTOM);
          onChange({ ...request, method: value === CUSTOM ? '' : value });
        }}
      >
        {[...METHODS, CUSTOM].map((method) => (
          <option key={method}>{method}</option>
        ))}
      </select>
      {isCustom && (
        <input
          ref={custom}
          class="field code request-custom-method"
          aria-label="Custom method"
          placeholder="PURGE"
          spellcheck={false}
          value={request.method}
          onFocus={() => setTyping(true)}
          onBlur={() => setTyping(false)}
          onInput={({ currentTarget }) => onChange({ ...request, method: currentTarget.value.toUpperCase() })}
        />
      )}
    </>
  );
}

interface RequestLineProps extends EditorProps {
  onSubmit: () => void;
  /** Something other than a URL was pasted. */
  onCommand: (text: string) => void;
  takesFocus?: boolean;
}

/** The method and the URL. */
export function RequestLine({
  request,
  onChange,
  onSubmit,
  onCommand,
  takesFocus,
}: RequestLineProps): JSX.Element {
  const url = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => {
    // The editor loads on demand, and the user may have begun a search or a query meanwhile.
    if (!takesFocus || document.activeElement?.matches('.document-view input')) return;
    url.current?.focus();
    url.current?.setSelectionRange(request.url.length, request.url.length);
  }, []);
  return (
    <>
      {!isSocketUrl(request.url) && <MethodField request={request} onChange={onChange} />}
      <textarea
        key="url"
        ref={url}
        class="field code request-url"
        aria-label="URL"
        rows={1}
        placeholder="URL or cURL command"
        spellcheck={false}
        value={request.url}
        onInput={({ currentTarget: { value } }) =>
          onChange({
            ...request,
            url: isCommand(value) || !mayBeUrl(value) ? value : value.replace(/[\r\n]/g, ''),
          })
        }
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || event.isComposing || event.ctrlKey || event.metaKey) return;
          event.preventDefault();
          onSubmit();
        }}
        onPaste={(event) => {
          const text = event.clipboardData?.getData('text/plain') ?? '';
          // Into the middle of a URL, any text may go.
          const isWhole = event.currentTarget.selectionStart === 0;
          if (event.defaultPrevented || (!isCommand(text) && (!isWhole || mayBeUrl(text)))) return;
          event.preventDefault();
          onCommand(text);
        }}
      />
    </>
  );
}
