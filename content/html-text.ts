/** The first text that stands directly in the body. Other extensions may have put elements before it. */
export function firstText(): ChildNode | undefined {
  let node = document.body?.firstChild ?? undefined;
  while (node && !(node instanceof Text && node.data.trim())) node = node.nextSibling ?? undefined;
  return node;
}

/** The text of a response that was parsed as HTML. Tags inside strings became elements, and are written back. */
export function htmlText(): string {
  const copy = document.implementation.createHTMLDocument().body;
  for (let node = firstText() ?? null; node; node = node.nextSibling)
    copy.append(copy.ownerDocument.importNode(node, true));
  // An element after the last bracket is another extension's.
  while (copy.lastChild instanceof Element && !/[\]}]\s*$/.test(copy.lastChild.textContent))
    copy.lastChild.remove();
  return copy.firstElementChild ? copy.getHTML().replace(/(<\/\w+>)+$/, '') : copy.textContent;
}

/** True if the page has markup of its own before its first text. Other extensions add other elements. */
export function isWrittenAsHtml(): boolean {
  let before = firstText();
  if (document.doctype || document.head.querySelector('title') || !before) return true;
  while ((before = before.previousSibling ?? undefined))
    if (/^(H\d|P|PRE|A|B|FORM|TABLE|UL)$/.test(before.nodeName)) return true;
  return false;
}
