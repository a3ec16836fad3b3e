import { batch, computed, effect, signal, untracked } from '@preact/signals';
import type { Path } from '../../../core/json/path';
import { Kind, type NodeId } from '../../../core/json/tag';
import type { Client } from '../../../core/messages/channel';
import {
  treeChannel,
  type Rearranged,
  type Selection,
  type Toggled,
  type TreeCalls,
  valueChannel,
  type Viewpoint,
} from '../../../core/messages/tree';
import type { RowWindow } from '../../../core/tree/row';
import type { FoldAction, Move } from '../../../core/tree/tree-model';
import type { OpenDocument } from './connection/open-document';
import { LineWindow } from '../../ui/scroll/line-window';
import { ScrollModel } from '../../ui/scroll/scroll-model';
import { TextRange } from '../../ui/selection/text-range';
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
  /** The selected text, which is apart from the selected row. */
  readonly range = new TextRange((position, unit) => this.document.use(valueChannel).spanAt(position, unit));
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
      () => {
        this.selection.value = undefined;
        this.range.clear();
      },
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
      this.range.clear();
      this.ordering.value++;
    };
    this.onChange(() => this.sortsKeys.value && status.value.done, sort, false);
  }

  get viewpoint(): Viewpoint {
    return { top: Math.floor(this.scroll.top.value), selected: this.selected.value };
  }

  /** Selects a node, unfolding to it and scrolling well there. */
  select(node: NodeId): Promise<void> {
    this.range.clear();
    return this.inTurn(async () => this.show(await this.calls.select(node), 'revealWell'));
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
    this.range.clear();
    return this.inTurn(async () => this.show(await this.calls.move(this.selected.peek(), move), 'reveal'));
  }

  /** Among tall rows a page is no fixed number of lines: it scrolls, and selects a row that stays on screen. */
  async page(direction: 1 | -1): Promise<void> {
    const { scroll } = this;
    const inView = scroll.linesInView.peek();
    const { top, from, rows, lineAt } = this.window.drawn.peek();
    if (rows.every((_, at) => scroll.heights.peek().of(from + at) === 1))
      return this.move(direction * Math.max(1, Math.floor(inView) - 1));
    const way = Math.max(1, inView - MOST_STICKY_ROWS - 2);
    const staying = rows[Math.floor(direction > 0 ? lineAt(inView - 1) : lineAt(MOST_STICKY_ROWS)) - from];
    scroll.scrollBy(direction * way);
    if (scroll.top.peek() === top || !staying) return this.move(direction > 0 ? 'last' : 'first');
    this.range.clear();
    await this.point(staying.kind === Kind.Close ? this.selected.peek() : staying.node);
  }

  /** `nodes` leads through decoded strings to the node to change. */
  toggle(nodes: NodeId[], what: Toggled): Promise<void> {
    return this.rearrange((from) => this.calls.toggle(nodes, what, from));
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
        else if (!this.scroll.followsEnd.peek()) this.scroll.scrollBy(0);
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

  private show(selection: Selection, how: 'reveal' | 'revealWell'): void {
    batch(() => {
      this.scroll.lineCount.value = selection.lineCount;
      this.scroll[how](selection.line, Math.min(Math.max(0, selection.depth - 1), MOST_STICKY_ROWS));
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
