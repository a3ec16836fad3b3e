import { signal } from '@preact/signals';
import type { SearchQuery } from '../../../core/search/search-query';
import { lastQueries } from '../../document/query/shown-results';
import type { OpenDocument } from '../../document/state/connection/open-document';
import type { ViewerState, ViewId } from '../../document/state/viewer-state';

/**
 * The view, search and query that stay while the user walks from call to call. They outlast the document view,
 * which goes for a call that has no JSON.
 */
export class StandingControls {
  readonly viewer = signal<ViewerState>();
  private document: OpenDocument | undefined;
  private view: ViewId = 'tree';
  private search: SearchQuery | undefined;
  private sought = '';

  readonly attach = (viewer: ViewerState): void => {
    viewer.view.value = this.view;
    if (this.search) viewer.search.change(this.search);
    this.viewer.value = viewer;
    viewer.ended.addEventListener('abort', () => {
      if (this.viewer.peek() !== viewer) return;
      this.view = viewer.view.peek();
      this.search = viewer.search.query.peek();
      this.viewer.value = undefined;
    });
  };

  /** Call it before the document is shown. Returns whether a query will run on it. */
  passQueryTo(document: OpenDocument): boolean {
    const query = this.document && lastQueries.get(this.document);
    // A query's results would take the place of the changes.
    const goesOn = query && (this.viewer.peek()?.view.peek() ?? this.view) !== 'changes';
    if (goesOn) lastQueries.set(document, query);
    else if (this.document) lastQueries.delete(this.document);
    this.document = document;
    return Boolean(goesOn);
  }

  show(view: ViewId): void {
    this.view = view;
    const viewer = this.viewer.peek();
    if (viewer) viewer.view.value = view;
  }

  /** Leads to the rows that a search across calls found, which a query might hide. */
  seek(text: string): void {
    if (text === this.sought) return;
    const viewer = this.viewer.peek();
    const isUsersOwn = (viewer?.search.query.peek() ?? this.search)?.text !== this.sought;
    this.sought = text;
    if (!text && isUsersOwn) return;
    if (text && this.document && lastQueries.delete(this.document)) viewer?.setSubstitute(undefined);
    this.search = { text, scope: 'both', matchCase: false, isRegex: false };
    viewer?.search.change(this.search);
  }
}
