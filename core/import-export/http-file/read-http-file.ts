import type { Additions } from '../../saved/additions';
import { createCollection, createSavedRequest, type SavedRequest } from '../../saved/collection';
import { nameOfRequest } from '../../saved/request-name';
import { nothingToImport } from '../foreign/foreign-request';
import { carryScripts, joinParagraphs } from '../foreign/foreign-script';
import {
  createVariable,
  mapTexts,
  VariablePool,
  withRenames,
  type Renames,
} from '../foreign/foreign-variables';
import { ResponseReferences } from '../foreign/response-references';
import type { ImportSource } from '../reading/import-format';
import { excerpt, type Notes } from '../reading/notes';
import type { Report } from '../reading/report';
import { referTo, translateTemplates, type TemplateContext } from './http-templates';
import { readHttpRequest } from './read-http-request';
import { splitHttpFile, type HttpBlock } from './split-http-file';

const FOLLOWED_DIRECTIVES = [
  'name',
  'no-redirect',
  'no-cookie-jar',
  'timeout',
  'no-log',
  'title',
  'description',
];
const LONGEST_TITLE = 100;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

const directiveOf = ({ directives }: HttpBlock, name: string): string =>
  directives.find((directive) => directive.name === name)?.value ?? '';

/** A comment that is a rule of dashes, or a request that was switched off, names nothing. */
const isTitle = (text: string): boolean =>
  /[\p{L}\p{N}]/u.test(text) && text.length <= LONGEST_TITLE && !/^(?:[A-Z]+ +)?(?:https?:|\{)/.test(text);

function nameOf(block: HttpBlock): string {
  const [comment = '', ...more] = block.comments.filter((line) => /[\p{L}\p{N}]/u.test(line));
  const titles = [
    directiveOf(block, 'title'),
    block.title,
    directiveOf(block, 'name'),
    more.length ? '' : comment.trim(),
  ];
  const url = block.requestLine.replace(/^[A-Za-z]+\s+|\s+HTTP\/.*/g, '');
  return titles.find(isTitle) ?? nameOfRequest({ url });
}

class HttpFileReader {
  readonly pool = new VariablePool();
  readonly references = new ResponseReferences();
  private readonly requestNames: Set<string>;
  private renames: Renames = new Map();

  constructor(blocks: readonly HttpBlock[]) {
    this.requestNames = new Set(
      blocks.filter((block) => block.requestLine).map((block) => directiveOf(block, 'name')),
    );
  }

  read(block: HttpBlock, name: string, notes: Notes): SavedRequest | undefined {
    const context = { references: this.references, requestNames: this.requestNames, notes };
    this.declare(block, context);
    const translate = (text: string): string => withRenames(translateTemplates(text, context), this.renames);
    const { headerLines, bodyLines, scripts, comments } = block;
    // httpyac puts the variable "host" before a bare path.
    const hasHost =
      this.pool.variables.some(({ name: known }) => known === 'host') &&
      !headerLines.some((line) => /^host:/i.test(line));
    const requestLine = hasHost ? block.requestLine.replace(/^(\w+ +)?\//, '$1{{host}}/') : block.requestLine;
    const translated = { ...block, ...mapTexts({ requestLine, headerLines, bodyLines }, translate) };
    const request = requestLine ? readHttpRequest(translated, notes) : undefined;
    if (!request) {
      if (scripts.before.trim()) notes.add('A script that belongs to no request was left out.');
      return undefined;
    }
    if (requestLine.includes('{{%')) delete request.postmanRules;
    for (const { name: directive, value } of block.directives) {
      if (directive === 'prompt')
        notes.add(`Nothing asks for {{${value.split(' ')[0]}}} here. Give it a value in an environment.`);
      else if (!FOLLOWED_DIRECTIVES.includes(directive)) notes.add(`The setting @${directive} was left out.`);
    }
    const { checks, captures, description: code } = carryScripts(scripts.before, scripts.after, notes);
    const remarks = comments
      .filter((line) => line.trim() !== name)
      .join('\n')
      .trim();
    const description = joinParagraphs(directiveOf(block, 'description'), remarks, code);
    return createSavedRequest(name, request, { checks, captures, ...(description && { description }) });
  }

  private declare({ variables }: HttpBlock, context: TemplateContext): void {
    for (const { name, value } of variables) {
      const variable = createVariable(name, value);
      const whole = /^\{\{([^{}]+)\}\}$/.exec(value)?.[1]?.trim();
      if (whole && referTo(whole, context, variable.name)) continue;
      // JetBrains' client has no escapes, so a backslash before any other letter stays, as in a Windows path.
      const unescaped = /\\[^nrt\\]/.test(value.replaceAll('\\\\', ''))
        ? value
        : value.replace(/\\(.)/g, (_, letter: string) => ESCAPES[letter] ?? letter);
      variable.value = translateTemplates(unescaped, context);
      this.renames = this.pool.declare([variable], this.renames, context.notes);
    }
  }
}

export function readHttpFile(
  { text, fileName }: Pick<ImportSource, 'text' | 'fileName'>,
  report: Report,
): Additions {
  const blocks = splitHttpFile(text);
  const reader = new HttpFileReader(blocks);
  const title = fileName.replace(/\.\w+$/, '') || 'Requests';
  const named = new Map<string, SavedRequest>();
  const items = blocks.flatMap((block) => {
    for (const { line, text: left } of block.leftOut)
      report.add('Lines that are no part of a request were left out.', `line ${line}: ${excerpt(left)}`);
    const name = block.requestLine ? nameOf(block) : title;
    const saved = reader.read(block, name, report.at(name));
    const handle = directiveOf(block, 'name');
    if (saved && !named.has(handle)) named.set(handle, saved);
    return saved ?? [];
  });
  if (items.length === 0)
    throw nothingToImport('The file holds no HTTP request, such as "GET https://example.com".', report);
  for (const [handle, saved] of named) saved.captures.push(...reader.references.capturesOf(handle));
  const remarks = blocks
    .filter(({ requestLine }) => !requestLine)
    .map(({ comments }) => comments.join('\n').trim());
  const description = joinParagraphs(...remarks);
  return {
    collections: [
      { ...createCollection(title, items, reader.pool.variables), ...(description && { description }) },
    ],
  };
}
