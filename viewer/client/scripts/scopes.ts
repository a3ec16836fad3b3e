import { describeError } from '../../../core/describe-error';
import {
  SCOPE_NAMES,
  type ScopeName,
  type ScriptOrder,
  type VariableChange,
} from '../../../core/messages/scripts';
import {
  GLOBALS_ID,
  rowsInForce,
  textOf,
  typedValue,
  valuesOf,
  type Variable,
} from '../../../core/saved/environment';
import type { Secret } from '../../../core/saved/redact';
import { changeVariable, holdValue } from '../../../core/scripts/set-variables';
import { toast } from '../../ui/toast';
import {
  activeEnvironment,
  capturedIn,
  globalVariables,
  keepCaptured,
  knownSecrets,
  storedEnvironments,
} from '../saved/environments';
import { callLibrary } from '../saved/library-client';
import { storedOutline } from '../saved/read-library';
import type { CollectionScope } from '../saved/record-exchange';

interface Scope {
  /** Missing if it is not stored. */
  ownerId?: string;
  rows: readonly Variable[];
  stored: readonly Variable[];
}

const scopeOf = (ownerId: string | undefined, rows: readonly Variable[] = []): Scope => ({
  ownerId,
  rows,
  stored: rows,
});
const rowOf = (name: string, value: unknown): Variable => ({
  name,
  ...holdValue(value),
  enabled: true,
  secret: false,
});

const MOST_OTHER_SECRETS = 50;
/** A write for each request would take longer than the request. */
const STORE_EVERY_MS = 500;

/** With no environment, what scripts put into one is shown and kept among the captured values. These know its types. */
const noEnvironment = scopeOf(undefined);

/** The variables of one send or run. It keeps the environment that was active at its start. */
export class Scopes {
  readonly environmentId = activeEnvironment.value?.id;
  /** The row of a data file. */
  data: Record<string, unknown> = {};
  private readonly scopes: Record<ScopeName, Scope>;
  /** Secrets that scripts have replaced, or were given outside any variable. Their output may hold them. */
  private readonly otherSecrets: Secret[] = [];
  private storing?: Promise<void>;
  private storeTimer?: ReturnType<typeof setTimeout>;

  constructor(collection: CollectionScope | undefined) {
    this.scopes = {
      globals: scopeOf(GLOBALS_ID, globalVariables.value),
      collectionVariables: scopeOf(collection?.id, collection?.variables),
      environment: this.environmentId
        ? scopeOf(this.environmentId, activeEnvironment.value?.variables)
        : noEnvironment,
      _variables: scopeOf(undefined),
    };
  }

  /** What each `{{name}}` stands for now. */
  values(): Map<string, string> {
    const rows = SCOPE_NAMES.map((scope) => this.rowsOf(scope));
    const data = Object.entries(this.data).map(([name, value]) => rowOf(name, value));
    return valuesOf(rows.toSpliced(-1, 0, data).flat());
  }

  /** The names whose values come from a capture or the data file. */
  givenNames(): Set<string> {
    return new Set([...capturedIn(this.environmentId).keys(), ...Object.keys(this.data)]);
  }

  forScript(): Pick<ScriptOrder, 'scopes' | 'exact' | 'data'> {
    const read = (scope: ScopeName): [string, unknown][] =>
      Array.from(rowsInForce(this.rowsOf(scope)), ([name, row]) => [name, typedValue(row)]);
    return {
      scopes: {
        globals: read('globals'),
        collectionVariables: read('collectionVariables'),
        environment: read('environment'),
        _variables: read('_variables'),
      },
      exact: SCOPE_NAMES.flatMap((scope) => this.scopes[scope].rows).flatMap(({ isJson, value }) =>
        isJson ? value : [],
      ),
      data: JSON.parse(JSON.stringify(this.data)) as ScriptOrder['data'],
    };
  }

  secrets(): Secret[] {
    const rows = SCOPE_NAMES.flatMap((scope) => this.scopes[scope].rows);
    return [...this.otherSecrets, ...knownSecrets(rows)];
  }

  hide(secrets: readonly Secret[]): void {
    const hidden = this.otherSecrets;
    hidden.push(...secrets.filter(({ value }) => !hidden.some((other) => other.value === value)));
    hidden.splice(0, hidden.length - MOST_OTHER_SECRETS);
  }

  change(changes: readonly VariableChange[]): void {
    if (changes.length === 0) return;
    const secrets = this.secrets();
    for (const change of changes) {
      const scope = this.scopes[change.scope];
      this.hide(scope.rows.filter(({ name, secret }) => secret && name === change.name));
      scope.rows = changeVariable(scope.rows, change, secrets);
      if (change.scope !== 'environment') continue;
      const loose = scope === noEnvironment ? rowsInForce(scope.rows).get(change.name) : undefined;
      keepCaptured(this.environmentId, [{ variable: change.name, value: loose && textOf(loose) }]);
    }
    if (!this.storing) this.storeNow();
    else this.storeTimer ??= setTimeout(() => this.storeNow(), STORE_EVERY_MS);
  }

  /** Resolves when all changes are stored, and this page has read them back. */
  async settled(): Promise<void> {
    if (!this.storing) return;
    this.storeNow();
    await this.storing;
    await Promise.all([storedEnvironments.refresh(), storedOutline.refresh()]);
  }

  private rowsOf(name: ScopeName): readonly Variable[] {
    const scope = this.scopes[name];
    if (name !== 'environment') return scope.rows;
    const own = rowsInForce(scope.rows);
    const captured = Array.from(capturedIn(this.environmentId), ([name, text]) => {
      const row = own.get(name);
      return row && textOf(row) === text ? row : rowOf(name, text);
    });
    return scope === noEnvironment ? captured : [...scope.rows, ...captured];
  }

  private storeNow(): void {
    clearTimeout(this.storeTimer);
    this.storeTimer = undefined;
    this.storing = Promise.resolve(this.storing).then(() => this.store());
  }

  private async store(): Promise<void> {
    for (const scope of Object.values(this.scopes)) {
      const { ownerId, rows, stored } = scope;
      if (ownerId === undefined || rows === stored) continue;
      try {
        await callLibrary((library) => library.saveVariables(ownerId, [...stored], [...rows]));
        scope.stored = rows;
      } catch (error) {
        toast(`The variables that a script set were not stored. ${describeError(error)}`, { failed: true });
      }
    }
  }
}
