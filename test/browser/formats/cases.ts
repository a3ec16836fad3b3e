// What both browsers must show, or leave alone.
import { ENCODERS, rawBytes } from '../../encode';

export const TEXT = '{"w":"señal 水"}';

export const ROWS = ['{', '"w": "señal 水"'];

export const JSON_TYPE = 'application/json';

export const TYPES = [
  'application/vnd.demo+json',
  'application/problem+json',
  'application/json+demo',
  'text/json',
  'application/x-amz-json-1.1',
  'text/plain',
  'text/html',
  'application/javascript',
  null,
];

const WESTERN = { body: rawBytes('{"w":"se\xf1al \x80"}'), rows: ['{', '"w": "señal €"'] };
const WIDE = '{\r\n"w":"č 水😀"}';
const wide = (encoding, mark = '') => ({
  body: ENCODERS[encoding](mark + WIDE),
  rows: ['{', '"w": "č 水😀"'],
});
/** `needsCache`: Chromium destroys some of these bytes, so that only its cache has them. */

export const ENCODINGS = {
  'UTF-8 with a mark': { body: `\uFEFF${TEXT}`, rows: ROWS, type: 'text/plain' },
  'UTF-16 with a mark': wide('utf-16be', '\uFEFF'),
  'declared UTF-16': { ...wide('utf-16le'), type: `${JSON_TYPE}; charset=utf-16`, needsCache: true },
  'undeclared UTF-16': {
    ...wide('utf-16be'),
    type: JSON_TYPE,
    note: /guessed.*UTF-16BE/,
    needsCache: true,
  },
  'UTF-32 with a mark': { ...wide('utf-32le', '\uFEFF'), needsCache: true },
  'big-endian UTF-32 with a mark': { ...wide('utf-32be', '\uFEFF'), needsCache: true },
  'declared Latin-1': { ...WESTERN, type: `${JSON_TYPE}; charset=ISO-8859-1` },
  'undeclared Latin-1': { ...WESTERN, note: /Windows-1252 was guessed/, needsCache: true },
  'declared Shift_JIS': {
    body: rawBytes('["\x90\x85\x95\\"]'),
    rows: ['[', '"水表"'],
    type: `${JSON_TYPE}; charset=Shift_JIS`,
  },
  'UTF-8 declared as Latin-1': {
    body: TEXT,
    rows: ROWS,
    type: `${JSON_TYPE};charset=ISO-8859-1`,
    note: /valid UTF-8/,
  },
  'UTF-8 with a bad byte': {
    body: rawBytes('["\xc3\xa9\xff"]'),
    rows: ['[', '"é\uFFFD"'],
    note: /1 invalid byte/,
    needsCache: true,
  },
  'tags in a string, as HTML': {
    body: '{"a":"up<hr><i>down</i> &amp;","z":1}',
    rows: ['{', '"a": "up<hr><i>down</i> &amp;"', '"z": 1'],
    type: 'text/html',
    needsCache: true,
  },
};

export const LOOK_ALIKES = {
  'a page with JSON in a <pre>': ['text/html', '<pre>{"a":1}</pre>'],
  'a page with JSON under a heading': ['text/html', '<h1>Result</h1>{"a":1}'],
  'a page with a doctype': ['text/html', '<!doctype html>{"a":1}'],
  'an INI file': ['text/plain', '[section]\nkey=1\n'],
  'a log': ['text/plain', '[12:00] text\n[12:01] {"a":1}\n'],
  Markdown: ['text/markdown', '[1]: https://example.com\n'],
  'a script': ['text/javascript', 'start({"a":1});\nrun();\n'],
};
