import type { Collection, Folder, Step } from '../../saved/collection';
import { GLOBALS_ID, typedValue, type Environment, type Variable } from '../../saved/environment';
import { isCredentialName, isSpelledOut } from '../reading/credentials';
import { jsonBlob, safeFileName, type Exported, type ExportOptions } from '../reading/exported';
import { Report } from '../reading/report';
import { writeChecksScript } from './checks/checks-script';
import { writeOwnMembers } from './own-request';
import { writePostmanExample } from './postman-examples';
import { writePostmanScripts } from './postman-scripts';
import { SecretRemover } from './secret-remover';
import { writePostmanAuth } from './write-postman-auth';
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
  const secrets = [...options.secrets, ...collection.variables.filter(({ secret }) => secret)];
  const remover = options.includeSecrets
    ? undefined
    : new SecretRemover(secrets, (name) => namesInUse.has(name));

  async function writeBranch(
    branch: Collection | Folder,
    folders: string[],
  ): Promise<Record<string, unknown>> {
    const notes = report.at(folders.join(' / ') || branch.name);
    const { postmanId, description, auth, scripts } = (await remover?.branch(branch, notes)) ?? branch;
    const item: object[] = [];
    for (const child of branch.items) {
      const names = [...folders, child.name];
      const written = await (child.kind === 'folder'
        ? writeBranch(child, names)
        : writeRequest(child, names));
      item.push({ name: child.name, ...written });
    }
    return {
      id: postmanId,
      description,
      item,
      auth: auth && writePostmanAuth(auth),
      event: writePostmanScripts(scripts),
      variable:
        branch.variables && exportable(branch.variables, options.includeSecrets, report).map(writeVariable),
    };
  }

  async function writeRequest(saved: Step, names: string[]): Promise<object> {
    if (++requestCount % REQUESTS_PER_TASK === 0) await new Promise((resolve) => setTimeout(resolve));
    const notes = report.at(names.join(' / '));
    const step = (await remover?.step(saved, notes)) ?? saved;
    const { request, protocolProfileBehavior } = writePostmanRequest(step.request, notes);
    return {
      id: step.postmanId,
      // Here too, a request's own scripts see what was captured.
      event: writePostmanScripts([...writeChecksScript(step, notes), ...(step.scripts ?? [])]),
      protocolProfileBehavior,
      request: { ...request, description: step.description },
      response: step.examples?.map(writePostmanExample),
      _verbatimJson: writeOwnMembers(step.request),
    };
  }

  const { description, ...members } = await writeBranch(collection, []);
  const file = {
    info: { _postman_id: collection.id, name: collection.name, description, schema: SCHEMA },
    ...members,
  };
  for (const name of remover?.hider.variableNames ?? [])
    report.add('Typed credentials are replaced by variables without a value.', `{{${name}}}`);
  return finish(safeFileName(collection.name, '.postman_collection.json'), file, report);
}

/** A value that has a type is written as such, unless that would change its digits. */
function valueOf(variable: Variable): unknown {
  const typed = typedValue(variable);
  return JSON.stringify(typed) === variable.value ? typed : variable.value;
}

/** The format has no secret type for a collection's variables, so that mark is a member of our own. */
function writeVariable(variable: Variable): object {
  const { name, enabled, secret, description } = variable;
  const value = valueOf(variable);
  return {
    key: name,
    value,
    type: typeof value === 'string' ? 'string' : 'any',
    description,
    disabled: !enabled || undefined,
    secret: secret || undefined,
  };
}

export function writePostmanEnvironment(
  { id, name, variables }: Environment,
  options: Pick<ExportOptions, 'includeSecrets'>,
): Exported {
  const report = new Report();
  const values = exportable(variables, options.includeSecrets, report).map((variable) => ({
    key: variable.name,
    value: valueOf(variable),
    description: variable.description,
    type: variable.secret ? 'secret' : 'default',
    enabled: variable.enabled,
  }));
  const file = { id, name, values, _postman_variable_scope: id === GLOBALS_ID ? 'globals' : 'environment' };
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
