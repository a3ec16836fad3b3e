import { captureChannel } from '../../../core/messages/capture';
import { listWebTabs } from '../../platform/web-tabs';
import { connect } from '../../platform/connect';
import { openMenu } from '../../ui/menu';

export const capture = connect(captureChannel);

export function recordingPage(tabId: number): string {
  return `workbench.html#site-rules/tab/${tabId}`;
}

export function recordedTabIn(hash: string): number | undefined {
  return Number(/^#site-rules\/tab\/(\d+)$/.exec(hash)?.[1]) || undefined;
}

/** Offers the open tabs in a menu, and starts recording the chosen one. */
export async function chooseTabToRecord(anchor: Element, onStarted: (tabId: number) => void): Promise<void> {
  const tabs = await listWebTabs();
  if (tabs.length === 0) throw new Error('No tab shows a web page. Open your app in a tab first.');
  const entries = tabs.map(({ id, title, origin }) => ({
    label: `${new URL(origin).host} · ${title}`,
    run: () => capture.start(id).then(() => onStarted(id)),
  }));
  openMenu('Tab to record', entries, anchor);
}
