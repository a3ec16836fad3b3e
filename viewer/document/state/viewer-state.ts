import { batch, computed, effect, signal, type Signal } from '@preact/signals';
import { createRef, type ComponentChild } from 'preact';
import type { Path } from '../../../core/json/path';
import type { ByteOffset, NodeId } from '../../../core/json/tag';
import type { OpenDocument } from './connection/open-document';
import { SearchState } from './search-state';
import type { SearchTarget } from './search-target';
import { treeSearch } from './tree-search';
import { lastPlaceOf, notePlaces, returnTo } from './keep-place';
import { hasTree, treeOf } from './tree-state';
import { reportFailure } from '../../ui/toast';
import type { CommandGroupOn } from './command';
import type { DocumentHost } from './host';

/** The id of a feature's view, such as `tree`. */
export type ViewId = string;

/** A document shown in place of the source: a query's result, a repaired copy, JSON from inside a string. */
export interface Substitute {
  document: OpenDocument;
  /** Says what is shown, and leads back. */
  banner: ComponentChild;
  /** The substitute that this one was made from, which stays open under it. */
  under?: Substitute;
  /** For a document of copies: the path of the node that this one is a copy of. */
  sourcePath?: (node: NodeId) => Promise<Path | undefined>;
}

const documentsOf = (top: Substitute | undefined): OpenDocument[] =>
  top ? [top.document, ...documentsOf(top.under)] : [];

export const withoutQuery = (name: string): string => name.replace(/[?#].*/s, '');

/** All that one `DocumentView` knows. Views, fields and commands act on this. */
export class ViewerState {
  readonly element = createRef<HTMLDivElement>();
  /** The document that the view was given. */
  readonly source: Signal<OpenDocument>;
  /** What "Changes" compares the source with. */
  readonly previous = signal<OpenDocument>();
  readonly substitute = signal<Substitute>();
  readonly shown = computed(() => this.substitute.value?.document ?? this.source.value);
  readonly tree = computed(() => treeOf(this.shown.value));
  readonly view = signal<ViewId>('tree');
  readonly showsDetails = signal(false);
  /** A place in the shown document that the raw view is to go to. A new object each time, so that it goes again. */
  readonly rawTarget = signal<{ offset: ByteOffset }>();
  /** Set by a view that searches in its own way, while it is on screen. */
  readonly searchTarget = signal<SearchTarget>();
  readonly queryText = signal('');
  /** What the Query field has to say above the document. */
  readonly queryMessage = signal<ComponentChild>();
  readonly search: SearchState;
  host: DocumentHost = {};
  private readonly ending = new AbortController();
  /** Aborted when the view leaves the page. */
  readonly ended = this.ending.signal;

  constructor(
    document: OpenDocument,
    readonly commandGroups: readonly CommandGroupOn<ViewerState>[],
  ) {
    this.source = signal(document);
    const inTree = computed(() => {
      // Matches are counted in the order of the rows.
      void this.tree.value.ordering.value;
      return treeSearch(this.tree.value);
    });
    this.search = new SearchState(
      computed(() => this.searchTarget.value ?? inTree.value),
      this.ended,
    );
    this.ended.addEventListener(
      'abort',
      effect(() => notePlaces(treeOf(this.source.value))),
    );
  }

  /** Shows another document. If it is a new answer from the same place, the folds and position carry over. */
  setSource(document: OpenDocument): void {
    const old = this.source.peek();
    if (document === old) return;
    const place = withoutQuery(old.name) === withoutQuery(document.name) && lastPlaceOf(treeOf(old));
    if (place && !hasTree(document)) reportFailure(() => returnTo(treeOf(document), place));
    batch(() => {
      this.setSubstitute(undefined);
      this.rawTarget.value = undefined;
      this.source.value = document;
    });
  }

  /** Closes the documents of the substitutes that it replaces, but not those under it. */
  setSubstitute(substitute: Substitute | undefined): void {
    const old = this.substitute.peek();
    this.substitute.value = substitute;
    const kept = documentsOf(substitute);
    for (const document of documentsOf(old)) if (!kept.includes(document)) document.close();
  }

  /** Goes to a node of the shown document, in the tree. */
  showNode(node: NodeId): Promise<void> {
    this.view.value = 'tree';
    requestAnimationFrame(() => this.focusView());
    return this.tree.peek().select(node);
  }

  showRaw(offset: ByteOffset): void {
    this.rawTarget.value = { offset };
    this.view.value = 'raw';
  }

  focusView(): void {
    this.element.current?.querySelector<HTMLElement>('.scroller')?.focus({ preventScroll: true });
  }

  /** Focuses the toolbar's field of this accessible name. */
  focusField(name: string): void {
    const field = this.element.current?.querySelector<HTMLInputElement>(`input[aria-label="${name}"]`);
    field?.focus();
    field?.select();
  }

  end(): void {
    this.ending.abort();
    this.setSubstitute(undefined);
  }
}

export const hasRows = (viewer: ViewerState): boolean => viewer.shown.value.status.value.rowCount > 0;
