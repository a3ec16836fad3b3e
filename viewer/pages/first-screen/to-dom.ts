import type { ComponentChildren, VNode } from 'preact';

const SVG = 'http://www.w3.org/2000/svg';

type Props = Record<string, unknown> & { children?: ComponentChildren };

function setProperty(element: HTMLElement | SVGElement, name: string, value: unknown): void {
  // A page's CSP may forbid the attribute, but not this.
  if (name === 'style')
    for (const [property, text] of Object.entries(value as Record<string, string>))
      element.style.setProperty(property, text);
  else if (typeof value === 'string' || typeof value === 'number' || value === true)
    element.setAttribute(name, String(value));
}

/** Draws components that have no state, once and without their handlers. */
export function appendTo(parent: Element, child: ComponentChildren): void {
  if (typeof child === 'string' || typeof child === 'number') return parent.append(String(child));
  if (typeof child !== 'object' || !child) return;
  if (Array.isArray(child)) return child.forEach((one: ComponentChildren) => appendTo(parent, one));
  const { type, props } = child as VNode<Props>;
  if (typeof type !== 'string') return appendTo(parent, (type as (props: Props) => ComponentChildren)(props));
  const element =
    type === 'svg' || type === 'path' ? document.createElementNS(SVG, type) : document.createElement(type);
  // A title would name a second copy of each control.
  for (const name in props)
    if (name !== 'children' && name !== 'title') setProperty(element, name, props[name]);
  appendTo(element, props.children);
  parent.append(element);
}

export function redraw(parent: Element, child: ComponentChildren): void {
  parent.replaceChildren();
  appendTo(parent, child);
}
