import type { ComponentChildren, JSX } from 'preact';
import './field-fault.css';

/** Says what is wrong with a field's text, under the field and over the page, so that typing moves nothing. */
export function FieldFault({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <div class="field-fault" role="alert" onMouseDown={(event) => event.preventDefault()}>
      {children}
    </div>
  );
}
