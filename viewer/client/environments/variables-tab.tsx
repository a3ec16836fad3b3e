import { computed, signal } from '@preact/signals';
import type { JSX } from 'preact';
import type { Variable } from '../../../core/saved/environment';
import { activeEnvironment, environments, setPreferences, storedEnvironments } from '../saved/environments';
import { callLibrary } from '../saved/library-client';
import { storedOutline } from '../saved/read-library';
import { Button } from '../../ui/button';
import { Alert, EmptyState } from '../../ui/message';
import { reportFailure } from '../../ui/toast';
import { createAutosave } from '../saved/autosave';
import { activateSubject, browseTo, type WorkbenchTab } from '../tabs/open-tabs';
import { VariableTable } from './variable-table';

/** The variables of an environment or a collection. Each edit is stored at once. */
class VariablesTab implements WorkbenchTab {
  readonly id = crypto.randomUUID();
  readonly mark = { icon: 'settings' } as const;
  passing = true;

  private readonly environment = computed(() => environments.value.find(({ id }) => id === this.subjectId));
  private readonly owner = computed(
    () => this.environment.value ?? storedOutline.current.value?.find(({ id }) => id === this.subjectId),
  );
  /** The rows on screen while they are ahead of what is stored. */
  private readonly edited = signal<Variable[]>();
  /** What the edits that have not been written yet began from. */
  private base: Variable[] = [];
  private readonly revealed = signal(false);
  private readonly autosave = createAutosave(() => this.write());

  constructor(readonly subjectId: string) {}

  get title(): string {
    return this.owner.value?.name ?? 'Deleted';
  }

  get unsaved(): boolean {
    return Boolean(this.autosave.failure.value);
  }

  close(): void {
    this.autosave.close();
  }

  private edit(variables: Variable[]): void {
    if (!this.edited.value) this.base = this.owner.value?.variables ?? [];
    this.edited.value = variables;
    this.passing = false;
    this.autosave.save();
  }

  private async write(): Promise<void> {
    const { base } = this;
    const edited = this.edited.value;
    if (!edited) return;
    this.base = edited;
    try {
      await callLibrary((library) => library.saveVariables(this.subjectId, base, edited));
    } catch (error) {
      this.base = base;
      throw error;
    }
    await (this.environment.value ? storedEnvironments : storedOutline).refresh();
    if (this.edited.value === edited) this.edited.value = undefined;
  }

  private renderScope(): JSX.Element {
    if (!this.environment.value) return <span class="badge">Collection</span>;
    if (this.environment.value === activeEnvironment.value) return <span class="badge success">Active</span>;
    const makeActive = (): Promise<void> => setPreferences({ activeEnvironmentId: this.subjectId });
    return <Button onClick={() => reportFailure(makeActive)}>Make active</Button>;
  }

  render(): JSX.Element {
    const variables = this.edited.value ?? this.owner.value?.variables;
    if (!variables) return <EmptyState title="These variables were deleted">Close this tab.</EmptyState>;
    const failure = this.autosave.failure.value;
    return (
      <>
        <div class="workbench-heading inline">
          <h2 class="truncate">{this.title}</h2>
          {this.renderScope()}
          <span class="grow" />
          <Button
            look="quiet"
            icon="eye"
            aria-pressed={this.revealed.value}
            disabled={!variables.some(({ secret }) => secret)}
            onClick={() => (this.revealed.value = !this.revealed.value)}
          >
            Show secrets
          </Button>
        </div>
        {failure && (
          <Alert actions={<Button onClick={() => this.autosave.save()}>Try again</Button>}>{failure}</Alert>
        )}
        <VariableTable
          variables={variables}
          revealed={this.revealed.value}
          onChange={(rows) => this.edit(rows)}
        />
      </>
    );
  }
}

export function openVariables(ownerId: string): void {
  if (!activateSubject(ownerId)) browseTo(new VariablesTab(ownerId));
}
