import { batch, computed, effect, signal, untracked } from '@preact/signals';
import type { Path } from '../../../core/json/path';
import type { NodeId } from '../../../core/json/tag';
import type { Client } from '../../../core/messages/channel';
import {
  treeChannel,
  type Rearranged,
  type Selection,
  type TreeCalls,
  type Viewpoint,
} from '../../../core/messages/tree';
import type { RowWindow } from '../../../core/tree/row';
import type { FoldAction, Move } from '../../../core/tree/tree-model';
import type { OpenDocument } from './connection/open-document';
import { LineWindow } from '../../ui/scroll/line-window';
import { ScrollModel } from '../../ui/scroll/scroll-model';
import { settings } from '../../platform/settings';
import { reportFailure } from '../../ui/toast';
import { MOST_STICKY_ROWS } from './sticky-rows';

/** A document's tree as the user has it: position and selection here, folds in the worker. It knows no DOM. */
export class TreeState {
  readonly scroll = new ScrollModel();
  readonly window: LineWindow<RowWindow>;
  /** Missing while the root is selected by default. */
  readonly selection = signal<Selection>();
  readonly selected = computed(() => this.selection.value?.node ?? 0);
  readonly sortsKeys = signal(settings.peek().sortKeys);
  /** Goes up each time the rows take another order. */
  readonly ordering = signal(0);
  readonly calls: Client<TreeCalls>;
  private lastAction: Promise<unknown> = Promise.resolve();

  constructor(readonly document: OpenDocument) {
    this.calls = document.use(treeChannel);
    reportFailure(() => this.calls.configure(settings.peek().openDepth));
    this.window = new LineWindow(this.scroll, this.calls.rows, document.closed);

    const status = document.status;
    this.onChange(
      () => `${status.value.rowCount} ${status.value.done}`,
      () => this.window.refresh(),
    );
    this.onChange(
      () => status.value.reading,
      () => (this.selection.value = undefined),
    );
    this.onChange(
      () => settings.value.openDepth,
      (openDepth) => this.fold({ kind: 'depth', openDepth }),
    );
    this.onChange(
      () => settings.value.sortKeys,
      (sorted) => (this.sortsKeys.value = sorted),
    );
    const sort = async (sorted: boolean): Promise<void> => {
      await this.rearrange((from) => this.calls.sortKeys(sorted, from));
      this.ordering.value++;
    };
    this.onChange(() => this.sortsKeys.value && status.value.done, sort, false);
  }

  get viewpoint(): Viewpoint {
    return { top: Math.floor(this.scroll.top.value), selected: this.selected.value };
  }

  /** Selects a node, unfolding to it and scrolling there. */
  select(node: NodeId): Promise<void> {
    return this.inTurn(async () => this.show(await this.calls.select(node)));
  }

  /** Selects a node that is on screen already, and leaves the view still. */
  point(node: NodeId): Promise<void> {
    return this.inTurn(async () => void (this.selection.value = await this.calls.select(node)));
  }

  /** False if the document has no such node. */
  async selectPath(path: Path): Promise<boolean> {
    const node = await this.calls.find(path);
    if (node >= 0) await this.select(node);
    return node >= 0;
  }

  move(move: Move): Promise<void> {
    return this.inTurn(async () => this.show(await this.calls.move(this.selected.peek(), move)));
  }

  fold(action: FoldAction): Promise<void> {
    return this.rearrange((from) => this.calls.fold(action, from));
  }

  /** Runs a change that adds or removes lines, and keeps the top row where it is. */
  rearrange(change: (from: Viewpoint) => Promise<Rearranged>): Promise<void> {
    return this.inTurn(async () => {
      const from = this.viewpoint;
      const { top, selection } = await change(from);
      batch(() => {
        const fraction = this.scroll.top.peek() % 1;
        const hasMoved = top !== from.top;
        this.scroll.lineCount.value = selection.lineCount;
        if (hasMoved) this.scroll.scrollTo(top + fraction);
        this.selection.value = selection;
        this.window.refresh();
      });
    });
  }

  /** Keys can come faster than the worker answers, and each must start from where the last one led. */
  inTurn<Result>(action: () => Promise<Result>): Promise<Result> {
    const result = this.lastAction.then(action);
    this.lastAction = result.catch(() => undefined);
    return result;
  }

  /** The selected node, once the keys pressed so far have had their effect. */
  settledNode(): Promise<NodeId> {
    return this.inTurn(() => Promise.resolve(this.selected.peek()));
  }

  private show(selection: Selection): void {
    batch(() => {
      this.scroll.lineCount.value = selection.lineCount;
      this.scroll.reveal(selection.line, Math.min(Math.max(0, selection.depth - 1), MOST_STICKY_ROWS));
      this.selection.value = selection;
      this.window.refresh();
    });
  }

  private onChange<Value>(
    read: () => Value,
    act: (value: Value) => unknown,
    initial = untracked(read),
  ): void {
    let last = initial;
    const stop = effect(() => {
      const value = read();
      if (value !== last) untracked(() => reportFailure(() => act(value)));
      last = value;
    });
    this.document.closed.addEventListener('abort', stop);
  }
}

const trees = new WeakMap<OpenDocument, TreeState>();

/** A document keeps its tree while another is shown in its place. */
export function treeOf(document: OpenDocument): TreeState {
  const tree = trees.get(document) ?? untracked(() => new TreeState(document));
  trees.set(document, tree);
  return tree;
}

export const hasTree = (document: OpenDocument): boolean => trees.has(document);
