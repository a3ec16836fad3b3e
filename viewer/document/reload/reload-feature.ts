import { batch, effect } from '@preact/signals';
import { keepingChannel, type Controls } from '../../../core/messages/keeping';
import { connect } from '../../platform/connect';
import type { Feature } from '../state/feature';
import type { ViewerState } from '../state/viewer-state';

const keeping = connect(keepingChannel);

const controlsOf = ({ view, search, queryText }: ViewerState): Controls => ({
  view: view.value,
  search: search.query.value,
  filters: search.filters.value,
  query: queryText.value,
});

/** Sets the toolbar as it was before the page was reloaded, and keeps it from now on. */
async function keepControls(viewer: ViewerState): Promise<void> {
  let known = JSON.stringify(controlsOf(viewer));
  const kept = await keeping.controls();
  if (viewer.ended.aborted) return;
  // What the user did meanwhile counts for more.
  if (kept && known === JSON.stringify(controlsOf(viewer))) {
    known = JSON.stringify(kept);
    batch(() => {
      viewer.view.value = kept.view;
      viewer.search.resume(kept.search, kept.filters);
      viewer.queryText.value = kept.query;
    });
  }
  const stop = effect(() => {
    const now = controlsOf(viewer);
    if (known !== (known = JSON.stringify(now))) keeping.keepControls(now).catch(() => undefined);
  });
  viewer.ended.addEventListener('abort', stop);
}

export const reloadFeature: Feature = {
  attach: (viewer) => viewer.host.pageDocument && keepControls(viewer),
};
