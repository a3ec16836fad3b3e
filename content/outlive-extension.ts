const LOOK_EVERY_MS = 500;

/** When the extension is updated or switched off, the browser ends its frames and tells no content script. */
export function explainWhenGone(frame: HTMLIFrameElement): void {
  const timer = setInterval(() => {
    if (chrome.runtime?.id) return;
    clearInterval(timer);
    const notice = document.createElement('p');
    notice.role = 'alert';
    notice.style.cssText = 'margin:2em;font:1em system-ui';
    notice.append(
      'Verbatim JSON was updated or switched off. Reload this page to go on. Your edits are kept.',
    );
    frame.replaceWith(notice);
  }, LOOK_EVERY_MS);
}
