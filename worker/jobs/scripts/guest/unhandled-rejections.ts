import { setTimeout } from './timers';

/**
 * QuickJS does not tell of a rejection that nothing handles, so a fault in a callback of `pm.sendRequest` would pass
 * unseen. Whatever waits for a promise, be it `then` or `await`, first reads its `constructor`.
 */
export function watchRejections(report: (error: unknown) => void): void {
  const handled = new WeakSet<object>();
  const NativePromise = Promise;
  const nativeThen = Reflect.get(Promise.prototype, 'then');
  void Object.defineProperty(Promise.prototype, 'constructor', {
    get(this: object): PromiseConstructor {
      handled.add(this);
      return NativePromise;
    },
  });
  Reflect.set(Promise.prototype, 'then', function (this: Promise<unknown>, ...callbacks: []): unknown {
    const next = nativeThen.apply(this, callbacks);
    void nativeThen.call(next, undefined, (error) => setTimeout(() => handled.has(next) || report(error)));
    handled.delete(next);
    return next;
  });
}
