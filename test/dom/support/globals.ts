// Makes jsdom's window the global scope, as far as Node has no equal of its own.
import { JSDOM } from 'jsdom';

// Mocha tries `require` before `import`, so this file can run twice.
const window =
  globalThis.window ??
  new JSDOM('<!doctype html><body></body>', { url: 'https://extension.test/', pretendToBeVisual: true })
    .window;

/** Node's own would not be taken by jsdom's elements. */
const FROM_JSDOM = /^(Abort\w+|\w*Event|EventTarget|navigator)$/;
for (const name of Object.getOwnPropertyNames(window)) {
  if (name.startsWith('_') || (name in globalThis && !FROM_JSDOM.test(name))) continue;
  const isMethod = /^[a-z]/.test(name) && typeof window[name] === 'function';
  const get = () => (isMethod ? window[name].bind(window) : window[name]);
  const set = (value) => Object.defineProperty(globalThis, name, { value, writable: true });
  Object.defineProperty(globalThis, name, { get, set, configurable: true });
}
for (const name of ['addEventListener', 'removeEventListener', 'dispatchEvent'])
  globalThis[name] = window[name].bind(window);

// What jsdom lacks, having no layout and no top layer.
globalThis.ResizeObserver = class {
  observe() {}
  unobserve() {}
  disconnect() {}
};
window.Element.prototype.scrollIntoView = () => undefined;
window.HTMLElement.prototype.showPopover = () => undefined;
Object.assign(window.HTMLDialogElement.prototype, {
  showModal() {
    this.open = true;
  },
  close() {
    this.open = false;
    this.dispatchEvent(new window.Event('close'));
  },
});

// What Node 20 lacks.
Promise.withResolvers ??= () => {
  const resolvers = {};
  const promise = new Promise((resolve, reject) => Object.assign(resolvers, { resolve, reject }));
  return { promise, ...resolvers };
};
Map.groupBy ??= (items, keyOf) =>
  items.reduce((map, item) => map.set(keyOf(item), [...(map.get(keyOf(item)) ?? []), item]), new Map());
