import { once } from 'node:events';
import { WebSocket } from 'ws';

export interface BrowsingContext {
  context: string;
  children: BrowsingContext[];
}

/** The few commands of WebDriver BiDi that showing a page takes. */
interface Commands {
  'session.new': [{ capabilities: object }, object];
  'webExtension.install': [{ extensionData: { type: 'path'; path: string } }, object];
  'browsingContext.getTree': [{ root?: string }, { contexts: BrowsingContext[] }];
  'browsingContext.navigate': [{ context: string; url: string; wait: 'none' }, object];
  'browsingContext.close': [{ context: string }, object];
  'browsingContext.captureScreenshot': [{ context: string }, { data: string }];
  'script.evaluate': [
    { expression: string; target: { context: string }; awaitPromise: boolean },
    { result?: { value?: string } },
  ];
  'browser.close': [object, object];
}

export type Send = <Name extends keyof Commands>(
  name: Name,
  input: Commands[Name][0],
) => Promise<Commands[Name][1]>;

interface Answer {
  id?: number;
  result?: object;
  message?: string;
}

/** Takes Firefox's one session, which keeps other programs from the port for as long as the browser runs. */
export async function openSession(endpoint: string): Promise<Send> {
  const socket = new WebSocket(endpoint);
  await once(socket, 'open');
  const waiting = new Map<number | undefined, (answer: Answer) => void>();
  socket.on('message', (text: Buffer) => {
    const answer = JSON.parse(text.toString()) as Answer;
    waiting.get(answer.id)?.(answer);
    waiting.delete(answer.id);
  });
  const closed = new Promise<Answer>((resolve) =>
    socket.on('error', () => undefined).on('close', () => resolve({ message: 'Firefox has closed.' })),
  );
  let lastId = 0;
  const send: Send = async (method, params) => {
    const id = ++lastId;
    socket.send(JSON.stringify({ id, method, params }));
    const answered = new Promise<Answer>((resolve) => waiting.set(id, resolve));
    const { result, message } = await Promise.race([answered, closed]);
    if (!result) throw new Error(message);
    return result;
  };
  await send('session.new', { capabilities: { alwaysMatch: { unhandledPromptBehavior: 'ignore' } } });
  return send;
}
