const RULES_COLOUR = '#1a5fd0';
const RECORDING_COLOUR = '#b3211e';

async function setBadge(tabId: number, text: string, states: readonly string[]): Promise<void> {
  const title = [chrome.runtime.getManifest().name, ...states].join('\n');
  await Promise.all([chrome.action.setBadgeText({ tabId, text }), chrome.action.setTitle({ tabId, title })]);
}

/** The browser clears a tab's badge when the tab goes to another page. */
export async function showBadge(tabId: number, profileNames: string[], recording: boolean): Promise<void> {
  const states = [
    ...(recording ? ['Recording this tab'] : []),
    ...(profileNames.length > 0 ? [`Site rules on: ${profileNames.join(', ')}`] : []),
  ];
  if (states.length === 0) return;
  await Promise.all([
    chrome.action.setBadgeBackgroundColor({ tabId, color: recording ? RECORDING_COLOUR : RULES_COLOUR }),
    chrome.action.setBadgeTextColor({ tabId, color: '#ffffff' }),
    setBadge(tabId, recording ? 'REC' : 'ON', states),
  ]);
}

export function clearBadge(tabId: number): Promise<void> {
  return setBadge(tabId, '', []);
}
