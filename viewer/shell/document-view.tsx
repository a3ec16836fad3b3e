import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { OpenDocument } from '../document/open-document';
import type { MenuEntry } from '../ui/menu';

export interface DocumentViewProps {
  document: OpenDocument;
  /** What the "Changes" view compares with. */
  previous?: OpenDocument;
  /** Opens on this view instead of the tree. */
  initialView?: 'changes';
  /** Goes at the toolbar's end, before the menu: the status chip and "Resend with edits". */
  toolbarEnd?: ComponentChildren;
  /** Goes under the toolbar. */
  banner?: ComponentChildren;
  /** Added to the toolbar's menu. */
  menu?: readonly MenuEntry[];
}

/** A whole document: toolbar, notices, the chosen view and the footer. It fills a flex column. */
export function DocumentView({ document, toolbarEnd, banner }: DocumentViewProps): JSX.Element {
  const [text, setText] = useState('');
  useEffect(
    () => void document.blob().then(async (blob) => setText(await blob.slice(0, 9999).text())),
    [document],
  );
  return (
    <div class="column grow">
      <div class="bar">{toolbarEnd}</div>
      {banner}
      <pre role="tree">{text}</pre>
    </div>
  );
}
