import type { Signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { describeError } from '../../../core/describe-error';
import { formatBytes, plural } from '../../../core/format-quantity';
import { countScripts } from '../../../core/saved/collection';
import { Button, IconButton } from '../../ui/button';
import { pickFile } from '../../ui/files';
import { Alert, Note } from '../../ui/message';
import { useAnswer } from '../../ui/use-answer';
import { readEntry } from '../saved/read-library';
import { RunScripts } from '../scripts/run-scripts';
import type { Run } from './run';

const MOST = 1_000_000;
/** It is read on the page's own thread. */
const LARGEST_DATA_BYTES = 10_000_000;

function NumberOption({
  label,
  value,
  least,
}: {
  label: string;
  value: Signal<number>;
  least: number;
}): JSX.Element {
  const take = (field: HTMLInputElement): number =>
    (value.value = Math.min(MOST, Math.max(least, Math.round(field.valueAsNumber) || least)));
  return (
    <label class="run-option inline">
      {label}
      <input
        type="number"
        class="field"
        min={least}
        max={MOST}
        value={value.value}
        onInput={({ currentTarget }) => currentTarget.value && take(currentTarget)}
        onBlur={({ currentTarget }) => (currentTarget.valueAsNumber = take(currentTarget))}
      />
    </label>
  );
}

export function RunOptions({ run }: { run: Run }): JSX.Element {
  const [failure, setFailure] = useState<string>();
  const collection = run.collection.value;
  const data = run.data.value;
  const hasScripts = useAnswer(
    async () => collection && countScripts(await readEntry(collection.id)) > 0,
    [collection?.id, run.state.value],
  );
  const chooseData = async (): Promise<void> => {
    const file = await pickFile();
    if (!file) return;
    try {
      if (file.size > LARGEST_DATA_BYTES)
        throw new Error(`A data file may have up to ${formatBytes(LARGEST_DATA_BYTES)}.`);
      const { readDataFile } = await import('../../../core/import-export/data/read-data-file');
      run.data.value = { ...readDataFile(new Uint8Array(await file.arrayBuffer())), fileName: file.name };
      run.iterations.value = run.data.value.rows.length;
      setFailure(undefined);
    } catch (error) {
      setFailure(`"${file.name}" was not used. ${describeError(error)}`);
    }
  };
  const removeData = (): void => {
    run.data.value = undefined;
    run.iterations.value = 1;
  };
  return (
    <>
      <fieldset
        class="run-options inline"
        aria-label="Options of the run"
        disabled={run.state.value === 'running'}
      >
        <NumberOption label="Iterations" value={run.iterations} least={1} />
        <NumberOption label="Delay (ms)" value={run.delayMs} least={0} />
        <span class="run-option inline">
          <Button
            icon="file"
            title="CSV or JSON, with a row for each iteration"
            onClick={() => void chooseData()}
          >
            Data file…
          </Button>
          {data && (
            <>
              <span class="muted truncate" title={data.columns.join(', ')}>
                {data.fileName}: {plural(data.rows.length, 'row')} of {data.columns.join(', ')}
              </span>
              <IconButton icon="close" label="Remove data file" onClick={removeData} />
            </>
          )}
        </span>
        {collection?.api && (
          <label class="run-option inline">
            <input
              type="checkbox"
              checked={run.failsOnMismatch.value}
              onChange={({ currentTarget }) => (run.failsOnMismatch.value = currentTarget.checked)}
            />
            Fail on a schema mismatch
          </label>
        )}
        {hasScripts.value && <RunScripts collection={collection} />}
      </fieldset>
      {failure && <Alert>{failure}</Alert>}
      {data && data.notes.length > 0 && <Note>{data.notes.join(' ')}</Note>}
    </>
  );
}
