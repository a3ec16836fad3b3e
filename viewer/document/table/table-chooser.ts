import { signal } from '@preact/signals';
import { describeError } from '../../../core/describe-error';
import type { NodeId } from '../../../core/json/tag';
import { tableChannel, type TableChoice } from '../../../core/messages/table';
import type { OpenDocument } from '../state/connection/open-document';
import { treeOf } from '../state/tree-state';
import { reportFailure } from '../../ui/toast';
import { TableState } from './table-state';

/** Which of a complete document's arrays is shown as a table. */
export class TableChooser {
  /** Missing until they are known. */
  readonly choices = signal<TableChoice[]>();
  readonly table = signal<TableState>();
  readonly progress = signal<number>();
  readonly failure = signal<string>();
  /** The tree's selection as the table last saw or set it. Only a new one leads to another array. */
  private knownSelection: NodeId | undefined;
  private opening = new AbortController();

  constructor(private readonly document: OpenDocument) {}

  async followTree(): Promise<void> {
    const selected = await treeOf(this.document).settledNode();
    if (selected === this.knownSelection) return;
    this.knownSelection = selected;
    await this.openNear(selected);
    await this.table.peek()?.pointAt(selected);
  }

  async openNear(node: NodeId): Promise<void> {
    const choices = await this.document.use(tableChannel).choices(node);
    this.choices.value = choices;
    if (choices[0]) await this.open(choices[0]);
  }

  async open(choice: TableChoice): Promise<void> {
    if (choice.node === this.table.peek()?.choice.node) return;
    this.opening.abort();
    const { signal } = (this.opening = new AbortController());
    this.table.peek()?.end();
    this.table.value = this.progress.value = this.failure.value = undefined;
    const onProgress = (fraction: number): void => void (this.progress.value = fraction);
    try {
      const outline = await this.document.use(tableChannel, { signal, onProgress }).open(choice.node);
      const onCursor = (table: TableState): void => reportFailure(() => this.selectInTree(table));
      this.table.value = new TableState(this.document, choice, outline, onCursor);
    } catch (error) {
      if (!signal.aborted) this.failure.value = describeError(error);
    }
  }

  /** The footer's path and its ways to copy then hold for the cell. */
  async selectInTree(table: TableState): Promise<void> {
    this.knownSelection = await table.nodeAtCursor();
    await treeOf(this.document).select(this.knownSelection);
  }
}

const choosers = new WeakMap<OpenDocument, TableChooser>();

export function chooserOf(document: OpenDocument): TableChooser {
  const chooser = choosers.get(document) ?? new TableChooser(document);
  choosers.set(document, chooser);
  return chooser;
}
