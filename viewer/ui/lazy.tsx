import { signal } from '@preact/signals';
import type { ComponentType, FunctionComponent } from 'preact';
import { describeError } from '../../core/describe-error';
import { Alert } from './message';

/** A component whose code loads when it is first shown. */
export function lazy<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): FunctionComponent<Props> {
  const loaded = signal<ComponentType<Props>>();
  const failure = signal<string>();
  let loading: Promise<unknown> | undefined;
  return (props) => {
    loading ??= load().then(
      (component) => (loaded.value = component),
      (error: unknown) => (failure.value = describeError(error)),
    );
    if (failure.value) return <Alert>This part did not load. Reload the page. ({failure.value})</Alert>;
    const Loaded = loaded.value;
    return Loaded ? <Loaded {...props} /> : null;
  };
}
