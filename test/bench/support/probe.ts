/**
 * Runs in every frame, the same for every contender, and tells the driver when things happen.
 *
 * Rows count as formatted once three of the document's first keys, indexes or values each stand in a text node of
 * their own, in the frame or any open shadow root. Raw text never does that, and every tree does, folded or not.
 * They count as painted once that frame has next been rendered.
 */
export function probe({ findRows, watchFlaws }) {
  if (globalThis.benchProbe || location.href === 'about:blank') return;
  const state = (globalThis.benchProbe = { findRows, longTasks: [] });
  const report = (event, at = performance.now()) =>
    globalThis.benchReport(JSON.stringify({ event, at: performance.timeOrigin + at }));
  const TOKEN = /^[\s"]*(index|id|in|text|0|1|2)[\s":,]*$/;

  function tokensIn(root, found = new Set()) {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT);
    for (let node = walker.nextNode(); node && found.size < 3; node = walker.nextNode()) {
      if (node.shadowRoot) tokensIn(node.shadowRoot, found);
      const token = node.nodeType === Node.TEXT_NODE && node.length < 20 && TOKEN.exec(node.data);
      if (token) found.add(token[1]);
    }
    return found;
  }

  function awaitWhole() {
    const isWhole = () => document.querySelector('[role=tree]:not([aria-busy=true])');
    if (isWhole()) return report('whole');
    const observer = new MutationObserver(() => {
      if (!isWhole()) return;
      observer.disconnect();
      report('whole');
    });
    observer.observe(document, { subtree: true, attributeFilter: ['aria-busy'] });
  }

  function awaitRows() {
    if (!state.findRows) return;
    if (tokensIn(document).size < 3) return setTimeout(awaitRows, 4);
    report('rows');
    requestAnimationFrame(() => setTimeout(report, 0, 'painted'));
    // Our first rows are drawn in the page, and the tree that answers to keys follows in a frame.
    if (document.querySelector('[role=tree]')) report('tree');
    awaitWhole();
  }

  function checkRawText() {
    const raw = document.querySelector('body > pre');
    const isShown =
      raw?.hasChildNodes() && raw.checkVisibility({ visibilityProperty: true, opacityProperty: true });
    if (isShown) report('raw');
    else requestAnimationFrame(checkRawText);
  }

  if (window === top) {
    report('start', 0);
    const reportArrival = () => document.documentElement.hasAttribute('data-arrived') && report('whole');
    addEventListener('DOMContentLoaded', reportArrival);
    if (watchFlaws) requestAnimationFrame(checkRawText);
  }
  if (watchFlaws)
    new PerformanceObserver(() => report('shift')).observe({ type: 'layout-shift', buffered: true });
  const collect = (list) => state.longTasks.push(...list.getEntries().map((task) => task.duration));
  new PerformanceObserver(collect).observe({ type: 'longtask', buffered: true });
  awaitRows();
}
