declare const cloneInto: (<Value>(value: Value, scope: Window) => Value) | undefined;

/** In Firefox, a page may not read an object that a content script made. */
export const forPage = <Value>(value: Value): Value =>
  typeof cloneInto === 'function' ? cloneInto(value, window) : value;
