// Runs in a page: the elements that a locator's steps lead to. Its text is sent there, so it uses nothing outside it.
export function findInPage(steps) {
  const NATIVE = {
    button: 'button',
    checkbox: 'input[type=checkbox]',
    combobox: 'select, input[list]',
    dialog: 'dialog',
    heading: 'h1, h2, h3',
    link: 'a[href]',
    listitem: 'li',
    navigation: 'nav',
    option: 'option',
    radio: 'input[type=radio]',
    region: 'section[aria-label]',
    row: 'tr',
    searchbox: 'input[type=search]',
    textbox: 'textarea, input:not([type], [list]), input[type=text], input[type=url], input[type=password]',
  };
  const tidy = (text) => (text ?? '').replace(/\s+/g, ' ').trim();
  const matches = (text, wanted, exact) => {
    if (wanted.source) return new RegExp(wanted.source, wanted.flags).test(tidy(text));
    return exact ? tidy(text) === wanted : tidy(text).toLowerCase().includes(wanted.toLowerCase());
  };
  const spoken = (node) =>
    node.matches?.('[aria-hidden=true], select, textarea')
      ? ''
      : (node.nodeValue ?? [...node.childNodes].map(spoken).join(''));
  const labelOf = (element) =>
    element.ariaLabelledByElements?.map(spoken).join(' ') ||
    element.ariaLabel ||
    [...(element.labels ?? [])].map(spoken).join(' ');
  const nameOf = (element) => labelOf(element) || tidy(spoken(element)) || element.title;
  const under = (roots, css) => [...new Set(roots.flatMap((root) => [...root.querySelectorAll(css)]))];

  function take(found, { css, role, name, text, label, title, hasText, exact, nth }) {
    if (css) return under(found, css);
    if (nth !== undefined) return found.slice(nth).slice(0, 1);
    if (hasText) return found.filter((element) => matches(element.textContent, hasText));
    if (title) return under(found, '[title]').filter((element) => matches(element.title, title, exact));
    if (label) return under(found, '*').filter((element) => matches(labelOf(element), label, exact));
    if (text) {
      const hasIt = (element) => matches(element.textContent, text, exact);
      return under(found, ':not(head, head *)').filter((one) => hasIt(one) && ![...one.children].some(hasIt));
    }
    return under(found, `[role=${role}], :is(${NATIVE[role] ?? ''}):not([role])`).filter(
      (element) =>
        element.checkVisibility({ visibilityProperty: true }) &&
        (!name || matches(nameOf(element), name, exact)),
    );
  }
  return steps.reduce(take, [document]);
}
