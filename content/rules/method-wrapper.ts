export interface MethodWrapper {
  switchTo(on: boolean): void;
}

type Method = (...input: never[]) => unknown;

/** Wraps a built-in in a proxy, which keeps its name, its length and its look to feature tests. */
export function wrapMethod<Name extends string, Wrapped extends Method, Receiver>(
  owner: Record<Name, Wrapped>,
  name: Name,
  apply: (native: Wrapped, receiver: Receiver, input: Parameters<Wrapped>) => unknown,
): MethodWrapper {
  let installed: { native: Wrapped; proxy: Wrapped } | undefined;
  return {
    switchTo(on) {
      if (on && !installed) {
        installed = { native: owner[name], proxy: new Proxy(owner[name], { apply }) };
        owner[name] = installed.proxy;
      }
      // If the app has wrapped it in turn, the proxy stays in that chain and passes every call on.
      if (!on && installed?.proxy === owner[name]) {
        owner[name] = installed.native;
        installed = undefined;
      }
    },
  };
}
