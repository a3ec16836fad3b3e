// Puts a `.bru` file into the shape of Bruno's JSON export.
import { pairsOf, splitBru, type BruBlock, type BruPair } from './parse-bru';

const METHODS = [
  'get',
  'post',
  'put',
  'delete',
  'patch',
  'options',
  'head',
  'connect',
  'trace',
  'http',
  'ws',
  'grpc',
];
const OAUTH_STEPS = { authorization: 'auth_req', token: 'access_token_req', refresh: 'refresh_token_req' };

const camelCase = (name: string): string =>
  name.replace(/[_-](\w)/g, (_, letter: string) => letter.toUpperCase());

class Blocks {
  constructor(readonly all: readonly BruBlock[]) {}

  lines(name: string): string[] {
    return this.all.filter((block) => block.name === name).flatMap(({ lines }) => lines);
  }

  text(name: string): string {
    return this.lines(name).join('\n');
  }

  rows(name: string): BruPair[] {
    return pairsOf(this.lines(name));
  }

  values(name: string): Record<string, string> {
    return Object.fromEntries(this.rows(name).map((pair) => [camelCase(pair.name), pair.value]));
  }
}

const blocksOf = (text: string): Blocks => new Blocks(splitBru(text.split(/\r?\n/), true));

/** A value may end in `@contentType(…)`, and may be `@file(a|b)`. */
function partOf({ value: written, ...pair }: BruPair): BruPair & { contentType: string; files?: string[] } {
  const [, value = written, contentType = ''] = /^(.*?) *@contentType\((.*)\)$/s.exec(written) ?? [];
  return { ...pair, value, contentType, files: /^@file\((.*)\)$/.exec(value)?.[1]?.split('|') };
}

function bodyOf(blocks: Blocks, mode: string | undefined): object {
  return {
    mode: mode && camelCase(mode).replace('Urlencoded', 'UrlEncoded'),
    ...Object.fromEntries(['text', 'xml', 'sparql'].map((kind) => [kind, blocks.text(`body:${kind}`)])),
    json: blocks.text('body:json') || blocks.text('body'),
    formUrlEncoded: blocks.rows('body:form-urlencoded'),
    multipartForm: blocks
      .rows('body:multipart-form')
      .map(partOf)
      .map(({ files, ...part }) => (files ? { ...part, type: 'file', value: files } : part)),
    file: blocks
      .rows('body:file')
      .map(partOf)
      .map(({ files, contentType, enabled }) => ({
        filePath: files?.join('|'),
        contentType,
        selected: enabled,
      })),
    graphql: { query: blocks.text('body:graphql'), variables: blocks.text('body:graphql:vars') },
    ws: blocks.lines('body:ws'),
  };
}

function authOf(blocks: Blocks, mode = 'none'): object {
  const parametersOf = (step: string): object[] =>
    ['headers', 'queryparams', 'body'].flatMap((sendIn) =>
      blocks.rows(`auth:oauth2:additional_params:${step}:${sendIn}`).map((row) => ({ ...row, sendIn })),
    );
  const additionalParameters = Object.fromEntries(
    Object.entries(OAUTH_STEPS).map(([name, step]) => [name, parametersOf(step)]),
  );
  const { tokenSecret, ...values } = blocks.values(`auth:${mode}`);
  return { [mode]: { accessTokenSecret: tokenSecret, ...values, additionalParameters }, mode };
}

function requestOf(blocks: Blocks, head: Record<string, string>): object {
  const rowsOfType = (type: string, name: string): object[] =>
    blocks.rows(name).map((row) => ({ ...row, type }));
  const variables = (name: string): object[] =>
    blocks.rows(name).map((row) => ({ ...row, name: row.name.replace(/^@/, '') }));
  return {
    url: head.url,
    params: [
      ...rowsOfType('query', 'query'),
      ...rowsOfType('query', 'params:query'),
      ...rowsOfType('path', 'params:path'),
    ],
    headers: blocks.rows('headers'),
    body: bodyOf(blocks, head.body),
    auth: authOf(blocks, head.auth ?? blocks.values('auth').mode),
    script: { req: blocks.text('script:pre-request'), res: blocks.text('script:post-response') },
    vars: { req: variables('vars:pre-request'), res: variables('vars:post-response') },
    assertions: blocks.rows('assert'),
    tests: blocks.text('tests'),
    docs: blocks.text('docs'),
  };
}

function exampleOf({ lines }: BruBlock): object {
  const response = new Blocks(splitBru(new Blocks(splitBru(lines)).lines('response')));
  const { code: status, text: statusText } = response.values('status');
  const name = pairsOf(lines).find((pair) => pair.name === 'name')?.value;
  return {
    name,
    response: { status, statusText, headers: response.rows('headers'), body: response.values('body') },
  };
}

export function itemOfBru(text: string): object {
  const blocks = blocksOf(text);
  const verb = METHODS.find((name) => blocks.all.some((block) => block.name === name));
  if (!verb) throw new Error('It holds no request. Export the whole collection, or zip its folder.');
  const head = blocks.values(verb);
  const method = verb === 'http' ? head.method : verb === 'ws' ? 'GET' : verb;
  return {
    type: 'http',
    ...blocks.values('meta'),
    request: { ...requestOf(blocks, head), method },
    settings: blocks.values('settings'),
    examples: blocks.all.filter(({ name }) => name === 'example').map(exampleOf),
  };
}

/** For `collection.bru` and `folder.bru`. */
export function rootOfBru(text: string): object {
  const blocks = blocksOf(text);
  return { request: requestOf(blocks, {}), docs: blocks.text('docs'), meta: blocks.values('meta') };
}

export function environmentOfBru(text: string, name: string): object {
  const blocks = blocksOf(text);
  const secrets = blocks.lines('vars:secret').flatMap((line) => {
    const [, off, secret] = /^\s*(~?)([^\s,@][^,]*?),?\s*$/.exec(line) ?? [];
    return secret ? { name: secret, enabled: !off, secret: true } : [];
  });
  return { name, variables: [...blocks.rows('vars'), ...secrets] };
}
