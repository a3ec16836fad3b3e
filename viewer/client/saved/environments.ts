import { computed, signal, type ReadonlySignal } from '@preact/signals';
import { GLOBALS_ID, valuesOf, type Environment, type Variable } from '../../../core/saved/environment';
import type { Captured } from '../../../core/saved/step-report';
import { DEFAULT_PREFERENCES, type Preferences } from '../../../core/saved/preferences';
import type { Secret } from '../../../core/saved/redact';
import { callLibrary } from './library-client';
import { createLiveValue, whenChanged } from '../../platform/live-value';

export const storedEnvironments = createLiveValue(
  () => callLibrary((library) => library.environments()),
  whenChanged('environments'),
);

/** Await it before reading `activeVariables` for a send. It never rejects. */
export const loadEnvironments = (): Promise<void> => storedEnvironments.load();

export const environments = computed(() =>
  (storedEnvironments.current.value?.environments ?? []).toSorted((one, other) =>
    one.name.localeCompare(other.name, undefined, { numeric: true }),
  ),
);

export const preferences = computed(
  () => storedEnvironments.current.value?.preferences ?? DEFAULT_PREFERENCES,
);

export const globalVariables = computed(
  () => environments.value.find(({ id }) => id === GLOBALS_ID)?.variables ?? [],
);

export const choosableEnvironments = computed(() => environments.value.filter(({ id }) => id !== GLOBALS_ID));

export const activeEnvironment = computed(() =>
  choosableEnvironments.value.find(({ id }) => id === preferences.value.activeEnvironmentId),
);

export async function setPreferences(changes: Partial<Preferences>): Promise<void> {
  await callLibrary((library) => library.setPreferences(changes));
  await storedEnvironments.refresh();
}

/** The variables of the collection that the open request is saved in. */
export const collectionVariables = signal<readonly Variable[]>([]);

/** Kept for each environment apart, so that one server's token is never sent to another. Never stored. */
const capturedByEnvironment = signal<ReadonlyMap<string | undefined, ReadonlyMap<string, string>>>(new Map());

export function capturedIn(environmentId: string | undefined): ReadonlyMap<string, string> {
  return capturedByEnvironment.value.get(environmentId) ?? new Map();
}

export const capturedValues: ReadonlySignal<ReadonlyMap<string, string>> = computed(() =>
  capturedIn(activeEnvironment.value?.id),
);

/** A capture that found nothing clears its variable, so that an earlier value is not sent in its place. */
export function keepCaptured(environmentId: string | undefined, captured: readonly Captured[]): void {
  const values = new Map(capturedByEnvironment.value.get(environmentId));
  for (const { variable, value } of captured) {
    if (value === undefined) values.delete(variable);
    else values.set(variable, value);
  }
  capturedByEnvironment.value = new Map(capturedByEnvironment.value).set(environmentId, values);
}

export function forgetCaptured(): void {
  capturedByEnvironment.value = new Map(capturedByEnvironment.value).set(
    activeEnvironment.value?.id,
    new Map(),
  );
}

/** A captured value overrides the environment, which overrides the collection, which overrides the globals. */
export function variablesFor(
  defaults: readonly Variable[],
  environment: Environment | undefined,
): Map<string, string> {
  const declared = valuesOf([...globalVariables.value, ...defaults, ...(environment?.variables ?? [])]);
  return new Map([...declared, ...capturedIn(environment?.id)]);
}

/** What `{{name}}` stands for in the open request. */
export const activeVariables: ReadonlySignal<ReadonlyMap<string, string>> = computed(() =>
  variablesFor(collectionVariables.value, activeEnvironment.value),
);

/** Every secret that this page knows. A captured value is one if a secret variable has its name. */
export function knownSecrets(defaults: readonly Variable[] = collectionVariables.value): Secret[] {
  const inOrderOfForce = [...environments.value, { variables: defaults }, activeEnvironment.value];
  const declared = inOrderOfForce.flatMap((owner) => owner?.variables ?? []).filter(({ secret }) => secret);
  const captured = [...capturedByEnvironment.value.values()]
    .flatMap((values) => [...values].map(([name, value]) => ({ name, value })))
    .filter(({ name }) => declared.some((secret) => secret.name.trim() === name));
  return [...declared, ...captured];
}
