import { computed, signal } from '@preact/signals';
import type { JSX } from 'preact';
import type { BranchSettings } from '../../../core/saved/collection';
import { locate } from '../../../core/saved/outline';
import { VariableEdits } from '../environments/variable-edits';
import { createAutosave } from '../saved/autosave';
import { callLibrary } from '../saved/library-client';
import { storedOutline } from '../saved/read-library';
import { activateSubject, activeTab, browseTo, type WorkbenchTab } from '../tabs/open-tabs';
import { SettingsPane, type SettingsModel, type SettingsPart } from './settings-pane';

/** What a collection or folder holds for all that is in it. Each edit is stored at once. */
class SettingsTab implements WorkbenchTab, SettingsModel {
  readonly id = crypto.randomUUID();
  readonly mark = { icon: 'settings' } as const;
  readonly part = signal<SettingsPart>('docs');
  readonly located = computed(() => locate(storedOutline.current.value ?? [], this.subjectId));
  readonly autosave = createAutosave(() => this.write());
  readonly variableEdits: VariableEdits;
  readonly changes = signal<BranchSettings>({});
  private wasEdited = false;

  constructor(readonly subjectId: string) {
    this.variableEdits = new VariableEdits(subjectId);
  }

  get title(): string {
    return this.located.value?.entry.name ?? 'Deleted';
  }

  get unsaved(): boolean {
    return Boolean(this.autosave.failure.value ?? this.variableEdits.autosave.failure.value);
  }

  get passing(): boolean {
    return !this.wasEdited && !this.variableEdits.wasEdited;
  }

  edit(changes: BranchSettings): void {
    this.changes.value = { ...this.changes.value, ...changes };
    this.wasEdited = true;
    this.autosave.save();
  }

  private async write(): Promise<void> {
    const changes = this.changes.value;
    await callLibrary((library) => library.saveSettings(this.subjectId, changes));
    await storedOutline.refresh();
    if (this.changes.value === changes) this.changes.value = {};
  }

  render(): JSX.Element {
    return <SettingsPane key={this.id} model={this} />;
  }

  close(): void {
    this.autosave.close();
    this.variableEdits.autosave.close();
  }
}

export function openSettings(branchId: string, part?: SettingsPart): void {
  if (!activateSubject(branchId)) browseTo(new SettingsTab(branchId));
  if (part && activeTab.value instanceof SettingsTab) activeTab.value.part.value = part;
}
