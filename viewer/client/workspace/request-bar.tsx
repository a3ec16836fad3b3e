import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { describeError } from '../../../core/describe-error';
import { findAdjustments, findObstacle, isSocketUrl } from '../../../core/http/browser-limits';
import type { RequestDraft } from '../../../core/http/request';
import type { Generators } from '../../../core/http/dynamic-variables';
import { generatorsFor } from '../../../core/http/fill-for-sending';
import { describeUnknown, fillVariables, type Filled } from '../../../core/http/variables';
import { isCommand, mayBeUrl } from '../../../core/import-export/is-command';
import { activeVariables, loadEnvironments } from '../saved/environments';
import type { EditorProps } from '../request/editor-props';
import { RequestLine } from '../request/request-line';
import { Button, IconButton } from '../../ui/button';
import { Alert, Note } from '../../ui/message';
import { reportFailure, toast } from '../../ui/toast';
import type { ExchangeSession, Hold } from '../sending/exchange-session';

interface RequestBarProps extends EditorProps {
  session: ExchangeSession;
  /** Goes after the Send button. */
  children?: ComponentChildren;
  takesFocus?: boolean;
}

/** What a pasted command left behind, or why it could not be read. */
interface PasteReport {
  notes?: string[];
  failure?: string;
}

function checkRequest({ request: filled, unknown }: Filled): {
  filled: RequestDraft;
  obstacle?: string;
  hasUnknown: boolean;
} {
  const obstacle = unknown.length > 0 ? describeUnknown(unknown) : findObstacle(filled);
  return { filled, obstacle, hasUnknown: unknown.length > 0 };
}

function HoldMessage({ hold, send }: { hold: Hold; send: (anyway: boolean) => void }): JSX.Element {
  const { reason, isExpected, maySendAnyway, allowScripts } = hold;
  const Message = isExpected ? Note : Alert;
  const actions = maySendAnyway && (
    <>
      {allowScripts && (
        <Button onClick={() => reportFailure(() => allowScripts().then(() => send(false)))}>
          Allow scripts and send
        </Button>
      )}
      <Button onClick={() => send(true)}>Send anyway</Button>
    </>
  );
  return <Message actions={actions}>Not sent. {reason}</Message>;
}

function useSendKey(send: () => void): void {
  const latest = useRef(send);
  latest.current = send;
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const isSendKey = event.key === 'Enter' && (event.ctrlKey || event.metaKey) && !event.repeat;
      if (!isSendKey || event.defaultPrevented || document.querySelector('dialog[open]')) return;
      event.preventDefault();
      latest.current();
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
}

/** The method, the URL and Send, with all that must be said before a request goes out. */
export function RequestBar({
  session,
  request,
  onChange,
  children,
  takesFocus,
}: RequestBarProps): JSX.Element {
  const [wasStopped, setStopped] = useState(false);
  const [pasted, setPasted] = useState<PasteReport>();
  const waitingFor = useRef<RequestDraft | undefined>(undefined);
  useEffect(() => void loadEnvironments(), []);
  const inherit = (typed: RequestDraft): RequestDraft => session.options.inherit?.(typed) ?? typed;
  const whole = inherit(request);
  const [generators, setGenerators] = useState<Generators>();
  const { filled, obstacle, hasUnknown } = useMemo(
    () => checkRequest(fillVariables(whole, activeVariables.value, generators)),
    [request, whole.auth, activeVariables.value, generators],
  );
  useEffect(() => (obstacle ? undefined : setStopped(false)), [obstacle]);

  const readPasted = async (text: string): Promise<void> => {
    const { readCommand } = await import('../../../core/import-export/read-command');
    await loadEnvironments();
    try {
      const read = readCommand(text, activeVariables.value);
      onChange(read.request);
      setPasted({ notes: read.notes });
      toast('Request read from the command', { action: { label: 'Undo', run: () => onChange(request) } });
    } catch (error) {
      setPasted({ failure: describeError(error) });
    }
  };
  const send = (typed: RequestDraft, anyway = false): void =>
    reportFailure(async () => {
      if (isCommand(typed.url) || !mayBeUrl(typed.url)) return readPasted(typed.url);
      await loadEnvironments();
      const prepare = await session.options.scripts?.(typed, anyway);
      const sent = inherit(typed);
      const needed = await generatorsFor(sent, activeVariables.value);
      // A double click must not place an order twice.
      if (session.activity.value === 'waiting' && waitingFor.current === typed) return;
      const checked = checkRequest(fillVariables(sent, activeVariables.value, needed));
      const isStopped = !prepare && Boolean(checked.obstacle);
      setGenerators(needed);
      setStopped(isStopped);
      session.hold.value = undefined;
      if (isStopped) return;
      setPasted(undefined);
      waitingFor.current = typed;
      await session.send(sent, prepare ?? checked.filled);
    });
  const sendAsWritten = (): void => {
    const literal = { ...request, literalBraces: true };
    onChange(literal);
    send(literal);
  };
  useSendKey(() => send(request));

  const dismiss = <IconButton icon="close" label="Dismiss" onClick={() => setPasted(undefined)} />;
  // While a URL or a name is half typed, its faults are no news.
  const isWorthSaying =
    obstacle?.startsWith('A browser cannot') || obstacle?.includes('Switch that header off');
  return (
    <>
      <div class="request-bar">
        <RequestLine
          request={request}
          onChange={onChange}
          takesFocus={takesFocus}
          onSubmit={() => send(request)}
          onCommand={(text) => reportFailure(() => readPasted(text))}
        />
        <Button
          look="primary"
          title="Ctrl+Enter or ⌘+Enter"
          aria-keyshortcuts="Control+Enter Meta+Enter"
          onClick={() => send(request)}
        >
          {isSocketUrl(filled.url) ? 'Connect' : 'Send'}
        </Button>
        {children}
      </div>
      {obstacle && wasStopped && (
        <Alert actions={hasUnknown && <Button onClick={sendAsWritten}>Keep the braces</Button>}>
          Not sent. {obstacle}
        </Alert>
      )}
      {session.hold.value && (
        <HoldMessage hold={session.hold.value} send={(anyway) => send(request, anyway)} />
      )}
      {isWorthSaying && !wasStopped && <Note>{obstacle}</Note>}
      {findAdjustments(filled).map((adjustment) => (
        <Note>{adjustment}</Note>
      ))}
      {pasted?.failure && <Alert actions={dismiss}>{pasted.failure}</Alert>}
      {Boolean(pasted?.notes?.length) && <Note actions={dismiss}>{pasted?.notes?.join(' ')}</Note>}
    </>
  );
}
