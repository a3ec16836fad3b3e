import { computed, signal } from '@preact/signals';
import type { JSX } from 'preact';
import type { Variable } from '../../../core/saved/environment';
import { Button } from '../../ui/button';
import { createAutosave } from '../saved/autosave';
import { environments, storedEnvironments } from '../saved/environments';
import { callLibrary } from '../saved/library-client';
import { storedOutline } from '../saved/read-library';
import { VariableTable } from './variable-table';

/** The variables of an environment or a collection while a tab edits them. Each edit is stored at once. */
export class VariableEdits {
  readonly environment = computed(() => environments.value.find(({ id }) => id === this.ownerId));
  readonly autosave = createAutosave(() => this.write());
  wasEdited = false;

  private readonly owner = computed(
    () => this.environment.value ?? storedOutline.current.value?.find(({ id }) => id === this.ownerId),
  );
  /** The rows on screen while they are ahead of what is stored. */
  private readonly edited = signal<Variable[]>();
  /** What the edits that have not been written yet began from. */
  private base: Variable[] = [];
  private readonly revealed = signal(false);

  constructor(private readonly ownerId: string) {}

  get variables(): Variable[] {
    return this.edited.value ?? this.owner.value?.variables ?? [];
  }

  private edit(variables: Variable[]): void {
    if (!this.edited.value) this.base = this.owner.value?.variables ?? [];
    this.edited.value = variables;
    this.wasEdited = true;
    this.autosave.save();
  }

  private async write(): Promise<void> {
    const { base } = this;
    const edited = this.edited.value;
    if (!edited) return;
    this.base = edited;
    try {
      await callLibrary((library) => library.saveVariables(this.ownerId, base, edited));
    } catch (error) {
      this.base = base;
      throw error;
    }
    await (this.environment.value ? storedEnvironments : storedOutline).refresh();
    if (this.edited.value === edited) this.edited.value = undefined;
  }

  renderRevealButton(): JSX.Element {
    return (
      <Button
        look="quiet"
        icon="eye"
        aria-pressed={this.revealed.value}
        disabled={!this.variables.some(({ secret }) => secret)}
        onClick={() => (this.revealed.value = !this.revealed.value)}
      >
        Show secrets
      </Button>
    );
  }

  renderTable(): JSX.Element {
    return (
      <VariableTable
        variables={this.variables}
        revealed={this.revealed.value}
        onChange={(rows) => this.edit(rows)}
      />
    );
  }
}
