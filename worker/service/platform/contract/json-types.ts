const words = (text: string): string[] => text.split(' ');
const PACKED = words('gz zip zst br bz xz lz snappy deflate cbor msgpack').map((name) => `*json+${name}*`);

/**
 * Media types, in which `*` stands for anything. It would also reach into the parameters, and find the "json" of
 * a file's name there, so each such pattern says what it must not match.
 */
export const JSON_TYPES: { types: string[]; unless: string[] }[] = [
  {
    types: [
      ...words('json json5 jsonc jsonl jsonlines json-lines json-seq json-stream ndjson ldjson').flatMap(
        (name) => ['application/', 'application/x-', 'text/', 'text/x-'].map((start) => start + name),
      ),
      ...words('json-rpc json-patch json-home jsonp jsonrequest x-amz-json-?.?').map(
        (name) => `application/${name}`,
      ),
    ],
    unless: [],
  },
  { types: ['application/json+*'], unless: PACKED },
  {
    types: ['application/*+json', 'application/*+json-seq', 'text/*+json', 'model/*+json'],
    unless: ['*;*+json*'],
  },
  { types: ['application/vnd.*json'], unless: ['*;*json*'] },
];
