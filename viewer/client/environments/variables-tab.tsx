import type { JSX } from 'preact';
import { Button } from '../../ui/button';
import { EmptyState } from '../../ui/message';
import { reportFailure } from '../../ui/toast';
import { activeEnvironment, setPreferences } from '../saved/environments';
import { SaveFailure } from '../saved/save-failure';
import { activateSubject, browseTo, type WorkbenchTab } from '../tabs/open-tabs';
import { VariableEdits } from './variable-edits';

/** The variables of an environment. */
class VariablesTab implements WorkbenchTab {
  readonly id = crypto.randomUUID();
  readonly mark = { icon: 'settings' } as const;
  private readonly edits: VariableEdits;

  constructor(readonly subjectId: string) {
    this.edits = new VariableEdits(subjectId);
  }

  get title(): string {
    return this.edits.environment.value?.name ?? 'Deleted';
  }

  get unsaved(): boolean {
    return Boolean(this.edits.autosave.failure.value);
  }

  get passing(): boolean {
    return !this.edits.wasEdited;
  }

  close(): void {
    this.edits.autosave.close();
  }

  private renderScope(): JSX.Element {
    if (this.subjectId === activeEnvironment.value?.id) return <span class="badge success">Active</span>;
    const makeActive = (): Promise<void> => setPreferences({ activeEnvironmentId: this.subjectId });
    return <Button onClick={() => reportFailure(makeActive)}>Make active</Button>;
  }

  render(): JSX.Element {
    const { edits } = this;
    if (!edits.environment.value && !this.unsaved)
      return <EmptyState title="These variables were deleted">Close this tab.</EmptyState>;
    return (
      <>
        <div class="workbench-heading inline">
          <h2 class="truncate">{this.title}</h2>
          {this.renderScope()}
          <span class="grow" />
          {edits.renderRevealButton()}
        </div>
        <SaveFailure autosave={edits.autosave} />
        {edits.renderTable()}
      </>
    );
  }
}

export function openVariables(environmentId: string): void {
  if (!activateSubject(environmentId)) browseTo(new VariablesTab(environmentId));
}
