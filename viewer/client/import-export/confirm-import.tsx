import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { describeError } from '../../../core/describe-error';
import { plural } from '../../../core/format-quantity';
import { describeAdditions } from '../../../core/import-export/describe-additions';
import type { Additions } from '../../../core/saved/additions';
import { countScripts } from '../../../core/saved/collection';
import { rowsInForce } from '../../../core/saved/environment';
import type { Outline } from '../../../core/saved/outline';
import { FormDialog } from '../../ui/form-dialog';
import { Alert, Note } from '../../ui/message';
import { toast } from '../../ui/toast';
import { useAnswer } from '../../ui/use-answer';
import { activeEnvironment } from '../saved/environments';
import { section, type Section } from '../tabs/open-tabs';
import './api-import.css';
import { planUpdateOf } from './api-update';
import { followLinks, type Followed, type LinkSource } from './follow-links';
import { LinkedFiles } from './linked-files';
import { ReportList } from './report-list';
import { historyAsCollection, storeImport } from './store-import';
import { UpdatePreview } from './update-preview';

export interface Preview {
  read: Followed;
  /** How many entries history would lose. */
  dropped: number;
  /** The collections that this may be a new version of. */
  earlier: Outline;
}

export const titleOf = ({ name }: File): string => `Import ${name || 'pasted text'}`;

function sectionOf({ collections, environments }: Additions): Section {
  if (collections?.length) return 'collections';
  return environments?.length ? 'environments' : 'history';
}

/** A description's servers are counted, since their names are long. */
function summarize(additions: Additions): string {
  const { collections, environments = [] } = additions;
  if (!collections?.[0]?.api) return describeAdditions(additions).join('; ');
  return [...describeAdditions({ collections }), plural(environments.length, 'environment')].join('; ');
}

function Option({
  checked,
  onChoose,
  children,
}: {
  checked: boolean;
  onChoose: () => void;
  children: string;
}): JSX.Element {
  return (
    <label class="inline">
      <input type="radio" name="destination" checked={checked} onChange={onChoose} />
      {children}
    </label>
  );
}

/** Every description gets a `baseUrl`, so another API's environment would take this one's requests. */
function OverriddenNote({ additions }: { additions: Additions }): JSX.Element | null {
  const active = activeEnvironment.value;
  if (!additions.collections?.[0]?.api || !active || !rowsInForce(active.variables).has('baseUrl'))
    return null;
  return (
    <Note>
      The active environment, “{active.name}”, has its own <code>baseUrl</code>. Choose one of the new ones
      before you send.
    </Note>
  );
}

export function ConfirmImport({
  dropped,
  earlier,
  onClose,
  ...first
}: Preview & { onClose: () => void }): JSX.Element {
  const [read, setRead] = useState(first.read);
  const [source, setSource] = useState<{ get: LinkSource }>();
  const [failure, setFailure] = useState<string>();
  const { formatName, additions, report } = read.imported;
  const { file } = read.order;
  const hasHistory = Boolean(additions.history?.length);
  const [toHistory, setToHistory] = useState(dropped === 0);
  const scriptCount = (additions.collections ?? []).reduce((sum, one) => sum + countScripts(one), 0);
  const [runsScripts, setRunsScripts] = useState(false);
  const [updated, setUpdated] = useState(earlier.at(0));
  const plan = useAnswer(async () => updated && planUpdateOf(updated.id, additions), [updated, additions]);

  useEffect(() => {
    if (!source) return undefined;
    const closing = new AbortController();
    setFailure(undefined);
    void followLinks(read, source.get, closing.signal)
      .then(setRead, (error: unknown) => setFailure(describeError(error)))
      .finally(() => setSource(undefined));
    return () => closing.abort();
  }, [source]);

  const add = async (): Promise<[Additions, string]> => {
    const chosen =
      hasHistory && !toHistory
        ? historyAsCollection(additions, file.name.replace(/\.\w+$/, '') || 'Pasted requests')
        : additions;
    const collections = chosen.collections?.map((one) => ({ ...one, scriptsAllowed: runsScripts }));
    await storeImport({ ...chosen, collections });
    return [chosen, `Imported ${summarize(chosen)}${hasHistory && toHistory ? ' into history' : ''}`];
  };
  const update = async ({ id, name }: Outline[number]): Promise<[Additions, string]> => {
    const { additions: merged } = await planUpdateOf(id, additions);
    await storeImport(merged);
    return [merged, `Updated “${name}”`];
  };
  const submit = async (): Promise<void> => {
    if (source) throw new Error('The other files are still being read.');
    const [stored, done] = await (updated ? update(updated) : add());
    section.value = sectionOf(stored);
    // A toast that is shown while the dialog is open would close with it.
    onClose();
    toast(done);
  };
  return (
    <FormDialog
      title={titleOf(file)}
      submitLabel={updated ? 'Update' : 'Import'}
      onSubmit={submit}
      onClose={onClose}
    >
      <p>
        This is {formatName}: <strong>{summarize(additions)}</strong>.
      </p>
      <LinkedFiles read={read} isFollowing={Boolean(source)} onFollow={(get) => setSource({ get })} />
      {failure && <Alert>{failure}</Alert>}
      {earlier.length > 0 && (
        <fieldset class="interchange-choice">
          <legend>You have imported this API before</legend>
          {earlier.map((one) => (
            <Option key={one.id} checked={one === updated} onChoose={() => setUpdated(one)}>
              {`Update “${one.name}”${one.api?.version ? ` from version ${one.api.version}` : ''}, and keep my edits`}
            </Option>
          ))}
          <Option checked={!updated} onChoose={() => setUpdated(undefined)}>
            Add a new collection
          </Option>
        </fieldset>
      )}
      {updated && plan.failure && <Alert>{plan.failure}</Alert>}
      {updated &&
        !plan.failure &&
        (plan.value ? <UpdatePreview plan={plan.value} /> : <p role="status">Comparing…</p>)}
      {!updated && <OverriddenNote additions={additions} />}
      {scriptCount > 0 && (
        <div class="interchange-choice">
          <label class="inline">
            <input type="checkbox" checked={runsScripts} onChange={() => setRunsScripts(!runsScripts)} />
            Run scripts
          </label>
          <p class="muted">
            It has {plural(scriptCount, 'script')}. Scripts can read your variables, secrets too, and send
            requests, so allow them only if you trust the file. You can change this later in the collection's
            settings.
          </p>
        </div>
      )}
      {hasHistory && (
        <fieldset class="interchange-choice">
          <legend>Add them to</legend>
          <Option checked={toHistory} onChoose={() => setToHistory(true)}>
            History, with their responses
          </Option>
          <Option checked={!toHistory} onChoose={() => setToHistory(false)}>
            A new collection
          </Option>
        </fieldset>
      )}
      {toHistory && dropped > 0 && (
        <Note>
          History would be over its limit, and lose its oldest {plural(dropped, 'entry', 'entries')}.
        </Note>
      )}
      <ReportList title="Left out or changed" lines={report} />
    </FormDialog>
  );
}
