import type { SearchCalls } from '../../../core/messages/tree';
import { DocumentSearch } from '../../../core/search/document-search';
import { literalFinder } from '../../../core/search/find-matches';
import { patternOf } from '../../../core/search/search-query';
import type { Feature } from '../engine/call-context';
import type { HostedDocument } from '../engine/hosted-document';
import { regexFinder } from '../engine/regex-finder';
import { modelOf, rearrange } from '../engine/tree-state';

/** Between two of these the viewer updates its count, and rows are served. */
const ADVANCE_MS = 25;

const searches = new WeakMap<HostedDocument, { search: DocumentSearch; end: AbortController }>();

const feature: Feature<SearchCalls> = {
  start({ document }, query) {
    const model = modelOf(document);
    searches.get(document)?.end.abort();
    searches.delete(document);
    model.marker = undefined;
    if (!query) return;
    // A bad pattern is refused before a worker is started for it.
    patternOf(query);
    const end = new AbortController();
    const { index } = document;
    const finder = query.isRegex ? regexFinder(index, query, end.signal) : literalFinder(index, query);
    const search = new DocumentSearch(model, query, finder);
    searches.set(document, { search, end });
    model.marker = (node, part, longest) => search.mark(node, part, longest);
  },

  async advance({ document }) {
    const search = searches.get(document)?.search;
    if (!search) return { count: 0, isCaughtUp: true };
    const until = performance.now() + ADVANCE_MS;
    const hadNone = search.matches.count === 0;
    // The first match is reported at once.
    do await search.step();
    while (!search.isCaughtUp && performance.now() < until && !(hadNone && search.matches.count > 0));
    return { count: search.matches.count, isCaughtUp: search.isCaughtUp };
  },

  countBefore: ({ document }, node) => searches.get(document)?.search.countBefore(node) ?? 0,

  choose: ({ document }, position) => searches.get(document)?.search.choose(position) ?? -1,

  async filter({ document, run }, isOn, from) {
    const model = modelOf(document);
    const search = isOn ? searches.get(document)?.search : undefined;
    const filter = search && (await run(search.filter()));
    return rearrange(model, from, () => model.setFilter(filter));
  },
};
export default feature;
