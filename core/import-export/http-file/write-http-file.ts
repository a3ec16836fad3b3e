import {
  requestsIn,
  type Capture,
  type Collection,
  type Folder,
  type SavedRequest,
} from '../../saved/collection';
import { isVariableName, rowsInForce, type Environment } from '../../saved/environment';
import { withInheritedAuth } from '../../saved/inheritance';
import { mapTemplates } from '../foreign/foreign-variables';
import { pathOfSteps } from '../foreign/response-references';
import { SecretRemover } from '../postman/secret-remover';
import { exportable } from '../reading/exportable-variables';
import { jsonBlob, safeFileName, type Exported, type ExportOptions } from '../reading/exported';
import type { Notes } from '../reading/notes';
import { Report } from '../reading/report';
import { oneLine, writeHttpRequest, type HttpDialect } from './write-http-request';

/** What each client calls the dynamic variables that it has. */
const DYNAMIC_NAMES: Record<HttpDialect, readonly (readonly [RegExp, string])[]> = {
  'rest-client': [
    [/^\$(?:guid|randomUUID)$/, '$$guid'],
    [/^\$isoTimestamp\b/, '$$datetime iso8601'],
    [/^\$randomInt$/, '$$randomInt 0 1001'],
    [/^\$(?:randomInt |timestamp\b)/, '$&'],
  ],
  jetbrains: [
    [/^\$(?:guid|randomUUID)$/, '$$random.uuid'],
    [/^\$randomInt (\S+) (\S+)$/, '$$random.integer($1, $2)'],
    [/^\$randomEmail$/, '$$random.email'],
    [/^\$(?:randomInt|timestamp|isoTimestamp)$/, '$&'],
  ],
};
const REQUESTS_PER_TASK = 100;
const ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\\': '\\\\' };

/** Their names hold no spaces. */
const spaceless = (name: string): string => name.trim().replace(/[\s=]+/g, '_');

function translate(text: string, dialect: HttpDialect, notes: Notes): string {
  return mapTemplates(text, (name, written) => {
    if (!name.startsWith('$')) return isVariableName(name) ? `{{${spaceless(name)}}}` : written;
    const [pattern, theirs = ''] = DYNAMIC_NAMES[dialect].find(([known]) => known.test(name)) ?? [];
    if (!pattern) notes.add(`The other client does not know ${written}.`);
    return pattern ? `{{${name.replace(pattern, theirs)}}}` : written;
  });
}

const asComments = (text = ''): string[] =>
  text.trim()
    ? text
        .trim()
        .split(/\r\n?|\n/)
        .map((line) => `// ${line.replace(/^\s*@/, '\\@')}`.trimEnd())
    : [];

function writeHandler({ checks, captures }: SavedRequest, notes: Notes): string[] {
  const statements = [
    ...checks.map(({ subject, operator, expected }) =>
      subject === 'status' && operator === 'is' && /^\d{3}$/.test(expected)
        ? `client.test("Status is ${expected}", () => client.assert(response.status === ${expected}));`
        : undefined,
    ),
    ...captures.map(({ variable, path }) =>
      pathOfSteps(path.slice(1)) && !/%\}|\\/.test(variable + path)
        ? `client.global.set(${JSON.stringify(spaceless(variable))}, response.body${path.slice(1)});`
        : undefined,
    ),
  ];
  if (statements.includes(undefined))
    notes.add('Only checks of the status, and captures with a plain path, were kept.');
  const kept = statements.filter((statement) => statement !== undefined);
  return kept.length > 0 ? ['', '> {%', ...kept.map((statement) => `  ${statement}`), '%}'] : [];
}

class HttpFileWriter {
  readonly blocks: string[] = [];
  private readonly handles = new Set<string>();

  constructor(
    private readonly dialect: HttpDialect,
    private readonly remover: SecretRemover | undefined,
    private readonly report: Report,
  ) {}

  async writeBranch(branch: Collection | Folder, outer: readonly (Collection | Folder)[]): Promise<void> {
    const ancestors = [...outer, branch];
    if (branch.scripts?.length) this.report.add('Scripts were left out.', branch.name);
    for (const item of branch.items) {
      if (item.kind === 'folder') await this.writeBranch(item, ancestors);
      else await this.writeRequest(item, ancestors);
    }
  }

  private async writeRequest(
    saved: SavedRequest,
    ancestors: readonly (Collection | Folder)[],
  ): Promise<void> {
    if (this.blocks.length % REQUESTS_PER_TASK === 0) await new Promise((resolve) => setTimeout(resolve));
    const title = [...ancestors.slice(1), saved].map(({ name }) => name).join(' / ');
    const notes = this.report.at(title);
    const whole = {
      ...saved,
      scripts: [],
      examples: [],
      request: withInheritedAuth(saved.request, ancestors),
    };
    const step = { ...whole, ...(await this.remover?.step(whole, notes)) };
    const lines = writeHttpRequest(step.request, this.dialect, notes);
    if (!lines) return;
    if (saved.scripts?.length) notes.add('Scripts were left out.');
    if (saved.examples?.length) notes.add('Examples were left out.');
    const checks = step.checks.filter(({ enabled }) => enabled);
    const captures = step.captures.filter(({ enabled }) => enabled);
    const head = [`### ${oneLine(title)}`, ...asComments(step.description)];
    const request = translate(lines.join('\n'), this.dialect, notes);
    if (this.dialect === 'jetbrains') {
      this.blocks.push([...head, request, ...writeHandler({ ...step, checks, captures }, notes)].join('\n'));
      return;
    }
    if (checks.length > 0) notes.add('Checks were left out: REST Client has none.');
    this.blocks.push([...head, ...this.nameCaptures(saved.name, captures), request].join('\n'));
  }

  /** REST Client reads an earlier response by the name of its request. */
  private nameCaptures(name: string, captures: readonly Capture[]): string[] {
    if (captures.length === 0) return [];
    let handle = name.replace(/\W+/g, '_').replace(/^_|_$/g, '') || 'request';
    if (this.handles.has(handle)) handle += `_${this.blocks.length}`;
    this.handles.add(handle);
    const variables = captures.map(
      ({ variable, path }) => `@${spaceless(variable)} = {{${handle}.response.body.${oneLine(path)}}}`,
    );
    return [...variables, `# @name ${handle}`];
  }
}

export async function writeHttpFile(
  collection: Collection,
  dialect: HttpDialect,
  options: ExportOptions,
): Promise<Exported> {
  const report = new Report();
  const notes = report.at(collection.name);
  const namesInUse = new Set(JSON.stringify(collection).match(/secret_\w+/g));
  const secrets = [...options.secrets, ...collection.variables.filter(({ secret }) => secret)];
  const remover = options.includeSecrets
    ? undefined
    : new SecretRemover(secrets, (name) => namesInUse.has(name));
  const writer = new HttpFileWriter(dialect, remover, report);
  await writer.writeBranch(collection, []);
  const captured = new Set(
    requestsIn(collection).flatMap(({ captures }) =>
      captures.filter(({ enabled }) => enabled).map(({ variable }) => variable),
    ),
  );
  const variables = [...rowsInForce(exportable(collection.variables, options.includeSecrets, report))]
    // An empty one would hide the value that the other client's environment has.
    .filter(([name, { value }]) => value && !captured.has(name))
    .map(([name, { value }]) => {
      const line =
        dialect === 'jetbrains'
          ? oneLine(value)
          : value.replace(/[\n\r\\]/g, (mark) => ESCAPES[mark] ?? mark);
      return `@${spaceless(name)} = ${translate(line, dialect, notes)}`;
    });
  for (const name of remover?.hider.variableNames ?? [])
    report.add('Typed credentials are replaced by variables without a value.', `{{${name}}}`);
  const { description } =
    (await remover?.branch({ description: collection.description }, notes)) ?? collection;
  const head = [...asComments(description), ...variables].join('\n');
  const text = `${[head, ...writer.blocks].filter(Boolean).join('\n\n')}\n`;
  const content = new Blob([text], { type: 'application/octet-stream' });
  return { fileName: safeFileName(collection.name, '.http'), content, report: report.lines() };
}

/** For JetBrains' IDEs. REST Client takes the same object as its setting `rest-client.environmentVariables`. */
export function writeHttpEnvironment({ name, variables }: Environment, includeSecrets: boolean): Exported {
  const report = new Report();
  const rows = [...rowsInForce(exportable(variables, includeSecrets, report))];
  const values = Object.fromEntries(rows.map(([key, { value }]) => [spaceless(key), value]));
  const fileName = `http-client.${includeSecrets ? 'private.' : ''}env.json`;
  return {
    fileName,
    content: jsonBlob([JSON.stringify({ [name]: values }, null, 2)]),
    report: report.lines(),
  };
}
