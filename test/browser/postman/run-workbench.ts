import { readFile } from 'node:fs/promises';
import path from 'node:path';

export async function importFile(workbench, file, { runScripts = true } = {}) {
  const { dialog, button } = workbench;
  await workbench.pick(() => button('Import').first().click(), file);
  const submit = dialog.getByRole('button', { name: 'Import', exact: true });
  await submit.waitFor();
  const scripts = dialog.getByRole('checkbox', { name: 'Run scripts' });
  if (runScripts && (await scripts.count())) await scripts.check();
  await submit.click();
  await dialog.waitFor({ state: 'detached' });
}

/** An imported collection has only the names of its files, which its user then chooses. */
async function attachFiles(workbench, steps, upload) {
  for (const { id, step } of steps) {
    const { body } = step.request;
    const attach = (holder, name, type = '') => {
      const base64 = name && upload(name)?.toString('base64');
      if (base64) holder.file = { fileName: path.basename(name), type, ...holder.file, base64 };
      return Boolean(base64);
    };
    const parts = (body.parts ?? []).filter((part) => attach(part, part.missingFile?.path));
    for (const part of parts) part.enabled = part.missingFile.enabled;
    if (attach(body, body.missingPath) || parts.length > 0)
      await workbench.call('saveStep', { id, step, revision: 'attached' });
  }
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

/** Imports and runs a collection as its user would. Resolves with what `runNewman` does. */
export async function runWorkbench(workbench, { collection, environment, globals, data, upload }) {
  for (const file of [globals, environment, collection]) if (file) await importFile(workbench, file);
  const { environments, steps } = await workbench.stored();
  const active = environments.find(({ id }) => id !== 'globals');
  if (active) await workbench.page.getByRole('combobox', { name: 'Environment' }).selectOption(active.id);
  await attachFiles(workbench, steps, upload);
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
