// Stands in for `preact/jsx-runtime` in the first screen's bundle, and makes no more than `appendTo` reads.
import type { ComponentChildren } from 'preact';

export const jsx = (type: unknown, props: unknown): object => ({ type, props });
export const jsxs = jsx;
export const Fragment = ({ children }: { children: ComponentChildren }): ComponentChildren => children;
