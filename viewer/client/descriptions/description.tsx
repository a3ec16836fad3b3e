import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { FieldDescription } from '../../../core/http/request';
import { Button } from '../../ui/button';
import { lazy } from '../../ui/lazy';
import { CodeEditor } from '../code/code-editor';
import './description.css';

const Markdown = lazy(async () => (await import('./markdown')).Markdown);

interface DescriptionProps {
  text?: string;
  onChange: (text: string) => void;
}

/** Rendered until the user asks to edit it. */
export function Description({ text = '', onChange }: DescriptionProps): JSX.Element {
  const [isEditing, setEditing] = useState(false);
  return (
    <section class={`description column ${isEditing ? 'editing' : ''}`}>
      <div class="description-heading inline">
        <h2 class="grow">Description</h2>
        <Button look="quiet" icon={isEditing ? 'check' : 'edit'} onClick={() => setEditing(!isEditing)}>
          {isEditing ? 'Done' : 'Edit'}
        </Button>
      </div>
      {isEditing ? (
        <CodeEditor label="Description" placeholder="Markdown" value={text} onChange={onChange} />
      ) : text.trim() ? (
        <Markdown text={text} />
      ) : (
        <p class="muted">None yet.</p>
      )}
    </section>
  );
}

interface NamedDescriptionsProps {
  title: string;
  rows: readonly (Omit<FieldDescription, 'place'> & { place?: string })[];
}

/** What an imported file says of single fields or variables. */
export function NamedDescriptions({ title, rows }: NamedDescriptionsProps): JSX.Element | null {
  if (rows.length === 0) return null;
  return (
    <section class="description column">
      <div class="description-heading inline">
        <h2>{title}</h2>
      </div>
      <dl class="description-names">
        {rows.map(({ name, place, text }) => (
          <>
            <dt>
              <code>{name}</code> <span class="muted">{place}</span>
            </dt>
            <dd>
              <Markdown text={text} />
            </dd>
          </>
        ))}
      </dl>
    </section>
  );
}
