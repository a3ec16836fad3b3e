import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { replaceComments } from '../../../core/http/json-comments';
import { findTemplateFault, formatTemplate } from '../../../core/http/json-template';
import { Button } from '../../ui/button';
import { CodeEditor } from './code-editor';

interface JsonEditorProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
  /** Anything else is edited as plain text, in the same field, so that it keeps the focus when this changes. */
  isJson?: boolean;
  /** They are taken out before the text is sent, so they are no fault. */
  allowsComments?: boolean;
  placeholder?: string;
  hasVariables?: boolean;
  /** Goes at the end of the line under the field. */
  actions?: ComponentChildren;
}

const INDENT = '  ';

export function JsonEditor({
  isJson = true,
  allowsComments,
  actions,
  ...field
}: JsonEditorProps): JSX.Element {
  const { value, onChange } = field;
  const checked =
    isJson && allowsComments ? replaceComments(value, (comment) => comment.replace(/./g, ' ')) : value;
  const fault = useMemo(() => (isJson ? findTemplateFault(checked) : undefined), [checked, isJson]);
  const canFormat = !fault && checked === value && value.trim() !== '';
  return (
    <>
      <CodeEditor
        {...field}
        language={isJson ? 'json' : 'plain'}
        fault={fault && { index: fault.index, message: fault.cause }}
      />
      {(isJson || actions) && (
        <div class="inline">
          <span class="grow json-fault" aria-live="polite">
            {fault &&
              `Line ${fault.line}, column ${fault.column}: ${fault.cause} It will be sent as written.`}
          </span>
          {isJson && (
            <>
              <Button
                look="quiet"
                disabled={!canFormat}
                onClick={() => onChange(formatTemplate(value, INDENT))}
              >
                Format
              </Button>
              <Button look="quiet" disabled={!canFormat} onClick={() => onChange(formatTemplate(value, ''))}>
                Minify
              </Button>
            </>
          )}
          {actions}
        </div>
      )}
    </>
  );
}
