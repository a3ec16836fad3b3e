import { createClient, type CallMessage, type Reply } from '../core/messages/channel';
import { navigationChannel } from '../core/messages/navigation';
import { pageChannel } from '../core/messages/page';

const send = (message: CallMessage): Promise<Reply | undefined> => chrome.runtime.sendMessage(message);

export const pages = createClient(pageChannel, send);
export const navigations = createClient(navigationChannel, send);
