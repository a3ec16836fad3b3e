import { COMMON_GENERATORS, generate } from '../../http/dynamic-variables';
import { isVariableName } from '../../saved/environment';
import { mapTemplates, standIn, variableName } from '../foreign/foreign-variables';
import { strictPath, type ResponseReferences } from '../foreign/response-references';
import type { Notes } from '../reading/notes';

/** The dynamic variables of REST Client and of JetBrains' client, and what they are called here. */
const DYNAMIC_NAMES: readonly (readonly [RegExp, string])[] = [
  [/^\$(?:random\.)?uuid$/, '$$guid'],
  [/^\$datetime iso8601\b/, '$$isoTimestamp'],
  [/^\$random\.integer(?:\(\))?$/, '$$randomInt'],
  [/^\$random\.integer\( ?(-?\d+) ?, ?(-?\d+) ?\)$/, '$$randomInt $1 $2'],
  [/^\$random\.email$/, '$$randomEmail'],
  [/^\$random\.name\.firstName$/, '$$randomFirstName'],
  [/^\$random\.name\.lastName$/, '$$randomLastName'],
  [/^\$random\.name\.fullName$/, '$$randomFullName'],
];
const FROM_SYSTEM = /^(?:\$(?:processEnv|dotenv) %?|\$env\.|process\.env\.)([\w.-]+)$/;
const REFERENCE = /^([\w-]+)\.(response|request)\.(body|headers)\.(.+)$/;

export interface TemplateContext {
  references: ResponseReferences;
  /** The `@name`s of the file's requests. */
  requestNames: ReadonlySet<string>;
  notes: Notes;
}

/** For `login.response.body.$.token`: the variable that the request "login" captures it in. */
export function referTo(inside: string, context: TemplateContext, wanted?: string): string | undefined {
  const [, name = '', side, part, path = ''] = REFERENCE.exec(inside) ?? [];
  const isJsonBody = side === 'response' && part === 'body' && !path.startsWith('/');
  if (!isJsonBody || !context.requestNames.has(name)) return undefined;
  const strict = path === '*' ? '$' : strictPath(path);
  return context.references.refer({ id: name, name }, strict, context.notes, wanted);
}

function translate(inside: string, written: string, context: TemplateContext): string {
  const spaced = inside.replace(/\s+/g, ' ');
  const outer = FROM_SYSTEM.exec(spaced)?.[1];
  if (outer) return standIn(outer, written, context.notes);
  if (REFERENCE.test(inside)) return referTo(inside, context) ?? standIn(inside, written, context.notes);
  const name = DYNAMIC_NAMES.reduce((text, [pattern, ours]) => text.replace(pattern, ours), spaced);
  if (generate(name, COMMON_GENERATORS) !== undefined || /^\$random[A-Z]\w+$/.test(name))
    return `{{${name}}}`;
  // `%name` asks for percent-encoding, which a variable in a query's value gets here.
  const plain = name.replace(/^%/, '');
  const isPlain = !/^\$| /.test(plain) && isVariableName(plain.replace(/[[\]'"]/g, '.'));
  return isPlain ? `{{${variableName(plain)}}}` : standIn(name, written, context.notes);
}

export function translateTemplates(text: string, context: TemplateContext): string {
  return mapTemplates(text, (inside, written) => translate(inside, written, context));
}
