import { searchChannel } from '../../../core/messages/tree';
import type { TreeState } from './tree-state';
import type { SearchTarget } from './search-target';

export function treeSearch(tree: TreeState): SearchTarget {
  const calls = tree.document.use(searchChannel);
  let isFiltered = false;
  let markedCount = 0;
  return {
    document: tree.document,
    async start(query) {
      markedCount = 0;
      await calls.start(query).finally(() => tree.window.refresh());
    },
    async advance() {
      const progress = await calls.advance();
      // Rows on screen are far behind a search that has found this many, or are refreshed as it ends.
      if (progress.isCaughtUp || markedCount < 1000) tree.window.refresh();
      markedCount = progress.count;
      return progress;
    },
    top: () => tree.window.topRow?.node ?? 0,
    countBefore: (node) => calls.countBefore(node),
    async show(position) {
      const node = await calls.choose(position);
      if (node >= 0) await tree.select(node);
    },
    async filter(isOn) {
      if (!isOn && !isFiltered) return;
      isFiltered = isOn;
      await tree.rearrange((from) => calls.filter(isOn, from));
      if (isOn) tree.scroll.scrollTo(0);
      else await tree.select(tree.selected.peek());
    },
  };
}
