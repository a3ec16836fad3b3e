import type { RequestDraft } from '../../http/request';
import type { Collection, Item } from '../../saved/collection';
import type { Environment, Variable } from '../../saved/environment';
import { redact } from '../../saved/redact';
import { CredentialHider, isCredentialName, isSpelledOut } from '../reading/credentials';
import { jsonBlob, safeFileName, type Exported, type ExportOptions } from '../reading/exported';
import { Report } from '../reading/report';
import { writePostmanRequest } from './write-postman-request';

const SCHEMA = 'https://schema.getpostman.com/json/collection/v2.1.0/collection.json';
/** So that the page stays alive while a large collection is written. */
const REQUESTS_PER_TASK = 100;

export async function writePostmanCollection(
  collection: Collection,
  options: ExportOptions,
): Promise<Exported> {
  const report = new Report();
  let requestCount = 0;
  const namesInUse = new Set(JSON.stringify(collection).match(/secret_\w+/g));
  const hider = new CredentialHider((name) => namesInUse.has(name));
  const secrets = [...options.secrets, ...collection.variables.filter(({ secret }) => secret)];

  async function withoutSecrets(request: RequestDraft): Promise<RequestDraft> {
    const { exchange } = await redact({ exchange: { startedAt: 0, request } }, secrets);
    return hider.request(exchange.request);
  }

  async function writeItems(items: readonly Item[], folders: string[]): Promise<object[]> {
    const written: object[] = [];
    for (const item of items) {
      const { name } = item;
      if (item.kind === 'folder') {
        written.push({ name, item: await writeItems(item.items, [...folders, name]) });
        continue;
      }
      if (++requestCount % REQUESTS_PER_TASK === 0) await new Promise((resolve) => setTimeout(resolve));
      const notes = report.at([...folders, name].join(' / '));
      if (item.checks.length + item.captures.length > 0)
        notes.add('Checks and captures are left out. A backup keeps them.');
      const request = options.includeSecrets ? item.request : await withoutSecrets(item.request);
      written.push({ name, ...writePostmanRequest(request, notes) });
    }
    return written;
  }

  const file = {
    info: { _postman_id: collection.id, name: collection.name, schema: SCHEMA },
    item: await writeItems(collection.items, []),
    // The format has no secret type for a collection's variables, so that mark is a member of our own.
    variable: exportable(collection.variables, options.includeSecrets, report).map(
      ({ name, value, enabled, secret }) => ({
        key: name,
        value,
        type: 'string',
        disabled: !enabled || undefined,
        secret: secret || undefined,
      }),
    ),
  };
  for (const name of hider.variableNames)
    report.add('Typed credentials are replaced by variables without a value.', `{{${name}}}`);
  return finish(safeFileName(collection.name, '.postman_collection.json'), file, report);
}

export function writePostmanEnvironment(
  { id, name, variables }: Environment,
  options: Pick<ExportOptions, 'includeSecrets'>,
): Exported {
  const report = new Report();
  const values = exportable(variables, options.includeSecrets, report).map(
    ({ name, value, enabled, secret }) => ({
      key: name,
      value,
      type: secret ? 'secret' : 'default',
      enabled,
    }),
  );
  const file = { id, name, values, _postman_variable_scope: 'environment' };
  return finish(safeFileName(name, '.postman_environment.json'), file, report);
}

function exportable(variables: Variable[], includeSecrets: boolean, report: Report): Variable[] {
  if (includeSecrets) return variables;
  return variables.map((variable) => {
    const { name, value, secret } = variable;
    if (!value || !(secret || (isCredentialName(name) && isSpelledOut(value)))) return variable;
    report.add('The values of secret variables are left out.', name);
    return { ...variable, value: '' };
  });
}

function finish(fileName: string, file: object, report: Report): Exported {
  return { fileName, content: jsonBlob([JSON.stringify(file, null, '\t')]), report: report.lines() };
}
