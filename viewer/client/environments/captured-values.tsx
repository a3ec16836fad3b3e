import type { JSX } from 'preact';
import { MASK } from '../../../core/saved/redact';
import { capturedValues, forgetCaptured, knownSecrets } from '../saved/environments';
import { Button } from '../../ui/button';
import './environments.css';

const SHOWN_LENGTH = 200;

/** What responses have put into variables. It overrides the environment, so it must be plain to see. */
export function CapturedValues(): JSX.Element | null {
  if (!capturedValues.value.size) return null;
  const secretNames = new Set(knownSecrets().map(({ name }) => name));
  return (
    <section class="captured column" aria-label="Captured values">
      <div class="inline">
        <strong>Captured</strong>
        <span class="side-detail grow truncate">kept until a reload</span>
        <Button look="quiet" onClick={forgetCaptured}>
          Forget
        </Button>
      </div>
      <dl class="code" tabIndex={0}>
        {[...capturedValues.value].map(([name, value]) => (
          <>
            <dt class="truncate">{name}</dt>
            <dd class="muted truncate">{secretNames.has(name) ? MASK : value.slice(0, SHOWN_LENGTH)}</dd>
          </>
        ))}
      </dl>
    </section>
  );
}
