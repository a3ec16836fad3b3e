import { existsSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const ENDING = '.postman_collection.json';
const HOST = String.raw`(?:\{\{(?:[^{}]|\{\{[^{}]+\}\})+\}\}|\[[\da-f:]+\]|[^\s/\\?#:@"'\`<>(){},;])+(?::(?:\d+|\{\{[^{}]+\}\}))?`;
const ORIGIN = new RegExp(String.raw`https?:[/\\]{2}([^\s/\\?#"']*@)?${HOST}`, 'gi');
/** Two runs of these have too little in common to compare, so each gets a fixed value. */
const RANDOM_WORDS = /\$random(?!Int\b|UUID\b)\w+/g;

export function findCollections(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(ENDING))
    .sort()
    .map((file) => ({
      name: file.slice(0, -ENDING.length).replaceAll(path.sep, '/'),
      file: path.join(folder, file),
    }));
}

/** The file of the same name, or else the only one of its kind beside the only collection. */
function findCompanion(file, kind) {
  const folder = path.dirname(file);
  const names = readdirSync(folder);
  const ofKind = names.filter((name) => name.includes(`.postman_${kind}.`));
  const isAlone = names.filter((name) => name.endsWith(ENDING)).length === 1;
  const name = ofKind.find((name) => isAlone || name.startsWith(`${path.basename(file, ENDING)}.`));
  return name && path.join(folder, name);
}

function readText(file) {
  const bytes = readFileSync(file);
  const encoding = bytes[0] === 0xff ? 'utf16le' : 'utf8';
  const text = bytes.toString(encoding);
  const mark = text.startsWith('\ufeff') ? '\ufeff' : '';
  return { text: text.slice(mark.length), encode: (changed) => Buffer.from(mark + changed, encoding) };
}

/** Copies a collection and its companions, in their encodings, with `origin` in place of every host. */
export function copyToLoopback(file, origin) {
  const { hostname, port, host } = new URL(origin);
  const inText = (text) => text.replace(ORIGIN, (_, credentials = '') => `http://${credentials}${host}`);
  const bases = new Set();

  function inUrl(url) {
    const start =
      typeof url === 'string'
        ? url
        : url.host
          ? `${url.protocol ? 'http://' : ''}${[url.host].flat().join('.')}`
          : url.raw;
    const base = /^\{\{([^{}]+)\}\}/.exec(start ?? '')?.[1];
    if (base) bases.add(base);
    if (base || !start) return url;
    const withScheme = (text) => inText(/^\w+:\/\//.test(text) ? text : `http://${text}`);
    if (typeof url === 'string') return withScheme(url);
    return {
      ...url,
      raw: url.raw && withScheme(url.raw),
      ...(url.host && { protocol: 'http', host: hostname.split('.'), port }),
    };
  }
  function rewrite(key, value) {
    if (key === 'url' || key === 'request') {
      if (typeof value === 'string' || (key === 'url' && value))
        return inUrl(typeof value === 'string' ? inText(value) : value);
    }
    return typeof value === 'string' && key !== 'schema' ? inText(value) : value;
  }

  const folder = mkdtempSync(path.join(tmpdir(), 'verbatim-postman-'));
  const read = (source) => source && { source, ...readText(source) };
  const files = {
    collection: read(file),
    ...Object.fromEntries(
      ['environment', 'globals', 'data'].map((kind) => [kind, read(findCompanion(file, kind))]),
    ),
  };
  const parse = (kind) => files[kind] && JSON.parse(files[kind].text, rewrite);
  const json = {
    collection: parse('collection'),
    environment: parse('environment'),
    globals: parse('globals'),
  };

  function addGlobal(key, value) {
    json.globals ??= { _postman_variable_scope: 'globals', values: [] };
    (json.globals.values ?? json.globals).push({ key, value });
  }

  // A URL that begins with a variable needs it to be the stand-in, as its user would have it be the server.
  const rows = [json.collection.variable, json.environment?.values, json.globals?.values ?? json.globals]
    .flat()
    .filter(Boolean);
  for (const name of bases) {
    const named = rows.filter(({ key, id }) => (key ?? id) === name);
    for (const row of named)
      if (!/^(http|\{\{)/.test(row.value)) row.value = origin + (/\/.*/.exec(row.value)?.[0] ?? '');
    if (named.length === 0) addGlobal(name, origin);
  }
  for (const name of new Set(files.collection.text.match(RANDOM_WORDS))) addGlobal(name, name.slice(1));

  const write = (kind, text) => {
    const target = path.join(folder, `${kind}${path.extname(files[kind]?.source ?? '.a.json')}`);
    if (text) writeFileSync(target, files[kind]?.encode(text) ?? text);
    return text && target;
  };
  return {
    folder,
    workingDir: path.dirname(file),
    /** The bytes of a file that the collection uploads, if it lies beside it. */
    upload(name) {
      const beside = path.join(path.dirname(file), path.basename(name));
      return existsSync(beside) ? readFileSync(beside) : undefined;
    },
    collection: write(
      'collection',
      JSON.stringify(json.collection, (key, value) =>
        key === 'src' && typeof value === 'string' ? path.basename(value) : value,
      ),
    ),
    environment: write('environment', JSON.stringify(json.environment)),
    globals: write('globals', JSON.stringify(json.globals)),
    data: write('data', files.data && inText(files.data.text)),
  };
}
