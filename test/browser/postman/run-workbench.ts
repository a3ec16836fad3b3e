import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { readImport } from '../../../core/import-export/import-file';
import { requestsIn } from '../../../core/saved/collection';

/** The type that a browser gives a chosen file. */
const CHOSEN_TYPES = { '.csv': 'text/csv', '.json': 'application/json' };

/** An imported collection has only the names of its files, which its user then chooses. */
function attachFiles({ request: { body } }, upload) {
  const attach = (holder, name) => {
    const base64 = name && upload(name)?.toString('base64');
    if (!base64) return false;
    const type = holder.file?.type || (CHOSEN_TYPES[path.extname(name)] ?? '');
    holder.file = { fileName: path.basename(name), type, base64 };
    return true;
  };
  for (const part of body.parts ?? [])
    if (attach(part, part.missingFile?.path)) part.enabled = part.missingFile.enabled;
  attach(body, body.missingPath);
}

/** Stores what the import dialog would with "Run scripts" ticked. */
async function importFiles(workbench, { upload, ...files }) {
  const [imported, environment, globals] = await Promise.all(
    [files.collection, files.environment, files.globals].map(
      async (file) => file && (await readImport(await readFile(file))).additions,
    ),
  );
  const [collection] = imported.collections;
  for (const step of requestsIn(collection)) attachFiles(step, upload);
  await workbench.add({
    collections: [{ ...collection, scriptsAllowed: true }],
    environments: [environment, globals].flatMap((additions) => additions?.environments ?? []),
  });
  if (!environment) await workbench.call('setPreferences', { activeEnvironmentId: null });
}

/** Starts the run whose tab is open, and resolves with the report that it saves. */
export async function finishRun({ page, button }) {
  await page.getByRole('button', { name: /^(Start run|Run again)$/ }).click();
  await page
    .getByRole('status')
    .filter({ hasText: /^(Finished|Stopped)/ })
    .waitFor({ timeout: 120_000 });
  const [download] = await Promise.all([page.waitForEvent('download'), button('Save report').click()]);
  return JSON.parse(await readFile(await download.path(), 'utf8')).requests;
}

export async function openRun(workbench) {
  await workbench.tab('Collections').click();
  await workbench.act(workbench.entries.first(), 'Run…');
}

/** Imports and runs a collection. `tests` is as from `runNewman`, and `unsent` has the reasons that were given. */
export async function runWorkbench(workbench, { data, ...files }) {
  await importFiles(workbench, files);
  await openRun(workbench);
  if (data) {
    await workbench.pick(() => workbench.button('Data file…').click(), data);
    await workbench.button('Remove data file').waitFor();
  }
  const requests = await finishRun(workbench);
  const outcomeOf = ({ kind, passed }) => (kind === 'test' ? (passed ? 'passed' : 'failed') : kind);
  const tests = requests.flatMap(({ name: request, results }) =>
    results
      .filter(({ kind }) => ['test', 'skipped', 'error'].includes(kind))
      .map((result) => ({ request, name: result.name, outcome: outcomeOf(result), detail: result.detail })),
  );
  const unsent = requests.flatMap(({ name, results }) =>
    results.filter((result) => result.name === 'Request').map(({ detail }) => `${name}: ${detail}`),
  );
  return { tests, unsent };
}
