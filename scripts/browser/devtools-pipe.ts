import { EventEmitter } from 'node:events';
import type { Readable, Writable } from 'node:stream';
import type { CDPSession } from 'playwright-core';

/** One target's end of the DevTools protocol. Only the types come from Playwright. */
export type Session = Pick<CDPSession, 'send' | 'on' | 'off'>;

interface Message {
  id?: number;
  sessionId?: string;
  method?: string;
  params?: { sessionId?: string };
  result?: unknown;
  error?: { message: string };
}

interface Call {
  sessionId: string | undefined;
  answer: (reply: Message) => void;
}

const ANSWER_TIMEOUT = 120_000;

/** Speaks the protocol over `--remote-debugging-pipe`, where each message is JSON ended by a zero byte. */
export class DevToolsPipe {
  private readonly sessions = new Map<string | undefined, EventEmitter>();
  private readonly calls = new Map<number, Call>();
  private lastId = 0;
  private closed = false;

  constructor(
    private readonly toBrowser: Writable,
    fromBrowser: Readable,
  ) {
    let unfinished = '';
    fromBrowser.setEncoding('utf8').on('data', (text: string) => {
      const messages = text.split('\0');
      messages[0] = unfinished + messages[0];
      unfinished = messages.pop() ?? '';
      for (const message of messages) this.receive(JSON.parse(message) as Message);
    });
    const close = (): void => {
      this.closed = true;
      this.abandon(() => true, 'the browser has closed');
    };
    fromBrowser.on('close', close).on('error', close);
    toBrowser.on('error', close);
  }

  /** The session with this id, or without one, the browser's own. */
  session(sessionId?: string): Session {
    const send = (method: string, params?: object): Promise<unknown> => this.call(sessionId, method, params);
    const session = this.sessions.get(sessionId) ?? Object.assign(new EventEmitter(), { send });
    this.sessions.set(sessionId, session);
    return session as unknown as Session;
  }

  private call(sessionId: string | undefined, method: string, params?: object): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.closed) throw new Error(`${method}: the browser has closed`);
      const id = ++this.lastId;
      const timer = setTimeout(() => this.receive({ id, error: { message: 'no answer' } }), ANSWER_TIMEOUT);
      const answer: Call['answer'] = ({ result, error }) => {
        clearTimeout(timer);
        if (error) reject(new Error(`${method}: ${error.message}`));
        else resolve(result);
      };
      this.calls.set(id, { sessionId, answer });
      this.toBrowser.write(`${JSON.stringify({ id, sessionId, method, params })}\0`);
    });
  }

  private receive(message: Message): void {
    const { id, sessionId, method, params } = message;
    if (id !== undefined) {
      this.calls.get(id)?.answer(message);
      this.calls.delete(id);
    } else if (method) {
      this.sessions.get(sessionId)?.emit(method, params);
    }
    if (method === 'Target.detachedFromTarget' && params?.sessionId) {
      this.sessions.delete(params.sessionId);
      this.abandon((call) => call.sessionId === params.sessionId, 'the target has closed');
    }
  }

  private abandon(isAffected: (call: Call) => boolean, reason: string): void {
    for (const [id, call] of this.calls)
      if (isAffected(call)) this.receive({ id, error: { message: reason } });
  }
}
