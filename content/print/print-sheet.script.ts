// Puts the viewer's printout in the window's place for as long as the browser prints. The browser does not wait for
// a worker then, so the printout comes beforehand. The extension's own pages run this script too.
import type { PrintOffer, Printout } from '../../core/messages/print';

const INSTALLED = Symbol.for('verbatim-print');
const STYLE = `
  verbatim-sheet { display: none }
  @page { margin: 12mm }
  @media print {
    html:root { height: auto; color-scheme: light !important; background: #fff !important }
    html > :not(verbatim-sheet) { display: none !important }
    verbatim-sheet { display: block; color: #000; white-space: pre-wrap; overflow-wrap: anywhere;
      font: 8.5pt/1.35 ui-monospace, Menlo, Consolas, monospace; font-variant-ligatures: none }
    verbatim-sheet > :is(h1, p) { margin: 6pt 0; font: 9pt system-ui, sans-serif }
    verbatim-sheet > h1 { font-weight: 600 }
    verbatim-sheet > div { min-height: 1lh; text-indent: -2ch }
    verbatim-sheet > table { margin-bottom: 12pt; border-collapse: collapse; font-size: 7pt }
    verbatim-sheet :is(th, td) { padding: 1pt 3pt; border: 0.5pt solid #999; text-align: left; vertical-align: top;
      unicode-bidi: plaintext }
    verbatim-sheet .short { white-space: pre }
  }`;
/** A cell no longer than this never wraps, or a long one beside it would squeeze it to a few letters. */
const SHORT_CELL = 20;

const style = new CSSStyleSheet();
const sheet = document.createElement('verbatim-sheet');
let printout: PrintOffer['verbatimPrintout'] = null;
let selected: Range | undefined;

function add(parent: Element, tag: string, text = ''): HTMLElement {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text;
  return element;
}

function addTable([header = [], ...rows]: string[][]): void {
  const table = add(sheet, 'table');
  const addRow = (parent: Element, tag: string, cells: string[]): void => {
    const row = add(parent, 'tr');
    for (const cell of cells) add(row, tag, cell).classList.toggle('short', cell.length <= SHORT_CELL);
  };
  addRow(add(table, 'thead'), 'th', header);
  const body = add(table, 'tbody');
  for (const cells of rows) addRow(body, 'td', cells);
}

function show(): void {
  hide();
  if (!printout) return;
  const { title, notes, lines = [], tables = [] } = JSON.parse(printout) as Printout;
  add(sheet, 'h1', title);
  for (const note of notes) add(sheet, 'p', note);
  for (const line of lines) {
    const text = line.replace(/^ {1,60}/, '');
    add(sheet, 'div', text).style.paddingLeft = `${line.length - text.length + 2}ch`;
  }
  tables.forEach(addTable);
  style.replaceSync(STYLE);
  document.documentElement.append(sheet);
  // The menu of selected text prints only the selection, which lies in what is now hidden.
  const selection = getSelection();
  if (!selection || selection.isCollapsed) return;
  selected = selection.getRangeAt(0).cloneRange();
  selection.selectAllChildren(sheet);
}

function hide(): void {
  style.replaceSync('');
  sheet.remove();
  sheet.replaceChildren();
  if (!selected) return;
  getSelection()?.removeAllRanges();
  getSelection()?.addRange(selected);
  selected = undefined;
}

function hearOffer({ data, source, origin }: MessageEvent<Partial<PrintOffer> | undefined>): void {
  const isFromViewer = source === window || `${origin}/` === chrome.runtime.getURL('');
  if (isFromViewer && data?.verbatimPrintout !== undefined) printout = data.verbatimPrintout;
}

if (!Reflect.get(self, INSTALLED)) {
  Reflect.set(self, INSTALLED, true);
  document.adoptedStyleSheets.push(style);
  addEventListener('message', hearOffer);
  addEventListener('beforeprint', show);
  addEventListener('afterprint', hide);
}
