const CONTEXTS = ['content', 'viewer', 'worker'];
/** A folder imports only from those after it. */
const VIEWER_LAYERS = ['pages', 'site-rules', 'client', 'document', 'ui', 'platform'];

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

module.exports = {
  forbidden: [
    forbid('no-circle-of-files', {}, { circular: true }),
    forbid('resolves', {}, { couldNotResolve: true }),
    forbid('no-node', {}, { dependencyTypes: ['core'] }),
    forbid(
      'contexts-share-only-core',
      { path: `^(${[...CONTEXTS, 'core'].join('|')})/` },
      { pathNot: ['^$1/', '^core/', '^node_modules/'] },
    ),
    forbid(
      'workers-share-only-core',
      { path: '^worker/([^/]+)/' },
      { path: '^worker/', pathNot: '^worker/$1/' },
    ),
    ...VIEWER_LAYERS.slice(1).map((layer, at) =>
      forbid(
        `viewer-layers`,
        { path: `^viewer/${layer}/` },
        { path: `^viewer/(${VIEWER_LAYERS.slice(0, at + 1).join('|')})/` },
      ),
    ),
    forbid(
      'viewer-has-only-its-layers',
      { path: '^viewer/', pathNot: `^viewer/(${VIEWER_LAYERS.join('|')})/` },
      {},
    ),
    forbid(
      'features-stand-under-the-view',
      { path: '^viewer/document/(?!view/)' },
      { path: '^viewer/document/view/' },
    ),
    forbid(
      'state-stands-under-the-features',
      { path: '^viewer/document/state/' },
      { path: '^viewer/document/(?!state/)' },
    ),
    forbid(
      'one-way-to-a-browser',
      { path: '^worker/service/', pathNot: '^worker/service/platform/' },
      { path: '^worker/service/platform/(?!contract/)[^/]+/' },
    ),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    preserveSymlinks: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'browser', 'default'],
      mainFields: ['module', 'main'],
    },
  },
};
