/** A channel's calls, written as an interface of functions: `save(entry: Entry): EntryId`. */
export type Calls<Table> = { [Name in keyof Table]: (...input: never[]) => unknown };

export type Input<Call> = Call extends (...input: infer Values) => unknown ? Values : never;
export type Output<Call> = Call extends (...input: never[]) => infer Value ? Value : never;

/** The calling side of a channel: every call is answered later. */
export type Client<Table> = {
  readonly [Name in keyof Table]: (...input: Input<Table[Name]>) => Promise<Output<Table[Name]>>;
};

/** The answering side. `Context` comes first and says who or what the call is about. */
export type Handlers<Table, Context> = {
  [Name in keyof Table]: (
    context: Context,
    ...input: Input<Table[Name]>
  ) => Output<Table[Name]> | Promise<Output<Table[Name]>>;
};

/** Names a group of calls, and the events its answering side announces. The types exist at compile time only. */
export interface Channel<Table, Event = never> {
  readonly name: string;
  readonly types?: { calls: Table; event: Event };
}

export interface CallMessage {
  channel: string;
  call: string;
  input: unknown[];
}

export interface EventMessage<Event = unknown> {
  channel: string;
  event: Event;
}

export type Reply = { ok: true; value: unknown } | { ok: false; error: string };

export function isCallMessage(message: unknown): message is CallMessage {
  return (
    typeof message === 'object' &&
    message !== null &&
    'channel' in message &&
    typeof message.channel === 'string' &&
    'call' in message &&
    typeof message.call === 'string' &&
    'input' in message &&
    Array.isArray(message.input)
  );
}

/** Gives a transport a channel's types. This and `dispatch` are where a message's type is taken on trust. */
export function createClient<Table extends Calls<Table>>(
  channel: Channel<Table, unknown>,
  send: (message: CallMessage) => Promise<Reply | undefined>,
): Client<Table> {
  const callNamed =
    (call: string) =>
    async (...input: unknown[]): Promise<unknown> => {
      const reply = await send({ channel: channel.name, call, input });
      if (!reply) throw new Error('The extension did not answer. Reload this page.');
      if (!reply.ok) throw new Error(reply.error);
      return reply.value;
    };
  // Without the check for `then`, awaiting a client would call it.
  const get = (_: object, call: string | symbol): unknown =>
    typeof call === 'string' && call !== 'then' ? callNamed(call) : undefined;
  return new Proxy({}, { get }) as Client<Table>;
}

/** Runs the handler that a message names, and turns whatever it throws into a reply. */
export async function dispatch(handlers: object, context: unknown, message: CallMessage): Promise<Reply> {
  try {
    if (!Object.hasOwn(handlers, message.call)) throw new Error(`Unknown call "${message.call}".`);
    const handler = Reflect.get(handlers, message.call) as (...input: unknown[]) => unknown;
    return { ok: true, value: await handler(context, ...message.input) };
  } catch (error) {
    return { ok: false, error: error instanceof Error ? error.message : String(error) };
  }
}
