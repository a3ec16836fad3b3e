import type { JSX } from 'preact';
import type { Step } from '../../../core/saved/collection';
import type { Example } from '../../../core/saved/example';
import { exampleOfExchange } from '../../../core/saved/example-exchange';
import { redact } from '../../../core/saved/redact';
import { askName } from '../../ui/ask-name';
import { Button, IconButton } from '../../ui/button';
import { reportFailure } from '../../ui/toast';
import { bodyOf, type ShownResponse } from '../response/response-content';
import { statusTone } from '../response/status-chip';
import { knownSecrets } from '../saved/environments';
import { openExample } from './example-tab';
import './examples.css';

interface ExampleListProps {
  step: Step;
  /** The response that could become an example. */
  shown?: ShownResponse;
  onChange: (examples: Example[]) => void;
}

export function ExampleList({
  step: { request, examples = [] },
  shown,
  onChange,
}: ExampleListProps): JSX.Element {
  const add = ({ exchange: { value: exchange }, content }: ShownResponse): void => {
    const use = async (name: string): Promise<void> => {
      const kept = await redact({ exchange, body: await bodyOf(content) }, knownSecrets());
      onChange([...examples, await exampleOfExchange(name, kept.exchange, kept.body)]);
    };
    askName({
      title: 'New example',
      submitLabel: 'Add',
      suggestion: exchange.response?.reason || 'Example',
      use,
    });
  };
  return (
    <section class="description column">
      <div class="description-heading inline">
        <h2 class="grow">Examples</h2>
        <Button
          look="quiet"
          icon="plus"
          disabled={shown?.exchange.value.totalMs === undefined}
          onClick={() => shown && add(shown)}
        >
          Add the response
        </Button>
      </div>
      {examples.length === 0 && <p class="muted">Keep a response here to read it later, or to mock it.</p>}
      {examples.map((example, at) => (
        <div class="example-row inline">
          <Button
            look="quiet"
            class="grow"
            onClick={() => reportFailure(() => openExample(example, request))}
          >
            {example.status > 0 && (
              <span class={`badge ${statusTone(example.status)}`}>{example.status}</span>
            )}{' '}
            <span class="truncate">{example.name}</span>
          </Button>
          <IconButton
            icon="close"
            label={`Remove example ${at + 1}`}
            onClick={() => onChange(examples.toSpliced(at, 1))}
          />
        </div>
      ))}
    </section>
  );
}
