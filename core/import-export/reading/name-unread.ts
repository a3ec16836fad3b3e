// Files that people may well try to import, and that no reader takes. Each is named, with a way on if there is one.
import { memberOf } from './check-shape';

const TO_OPENAPI = 'Convert it to OpenAPI, and import that.';
const TO_POSTMAN = 'Export it as a Postman collection, and import that.';
const TO_GRAPHQL = 'Give a request a GraphQL body and choose "Fetch schema" instead.';

type Kind<Test> = readonly [test: Test, name: string, advice?: string];

function describe(kind: Kind<unknown> | undefined): string | undefined {
  return kind && [`This is ${kind[1]}, which cannot be imported.`, kind[2]].join(' ').trim();
}

/** By their first bytes, read as Latin-1. */
const BINARY_KINDS: readonly Kind<string>[] = [
  ['PK\x03\x04', 'a ZIP archive', 'Unpack it and import the files in it.'],
  ['\x1f\x8b', 'a gzip archive', 'Unpack it and import the file in it.'],
  ['%PDF-', 'a PDF document'],
  ['\x89PNG', 'a PNG image'],
  ['\xff\xd8\xff', 'a JPEG image'],
  ['GIF8', 'a GIF image'],
  ['\xd0\xcf\x11\xe0', 'an Office document'],
  ['SQLite format 3', 'an SQLite database'],
];

export function nameUnreadBytes(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  return describe(BINARY_KINDS.find(([mark]) => start.startsWith(mark)));
}

const TEXT_KINDS: readonly Kind<RegExp>[] = [
  [/^\s*#%RAML/, 'a RAML description', TO_OPENAPI],
  [/^\s*FORMAT: *1A/, 'an API Blueprint', TO_OPENAPI],
  [/^(?=\s*<)[^]*<(?:\w+:)?soapui-project\b/, 'a SoapUI project', TO_POSTMAN],
  [/^(?=\s*<)[^]*<jmeterTestPlan\b/, 'a JMeter test plan'],
  [/^(?=\s*<)[^]*<(?:\w+:)?definitions\b/, 'a WSDL description', 'Send its XML as a text body instead.'],
  [
    /^\s*(?:<!--[^]*?-->\s*)?<(?:!doctype html|html)\b/i,
    'a web page',
    'Look on it for a link to the raw file.',
  ],
  [/^\s*<[?!\w]/, 'an XML document'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer', 'Fetch the file that it stands for.'],
  [/^syntax *= *["']proto\d/m, 'a Protocol Buffers definition', 'A browser cannot send gRPC.'],
  [/^(?:schema|(?:extend )?type +(?:Query|Mutation)\b[^\n{=]*) *\{\s*$/m, 'a GraphQL schema', TO_GRAPHQL],
];
const SNIFFED_LENGTH = 20_000;

export function nameUnreadText(text: string): string | undefined {
  const start = text.slice(0, SNIFFED_LENGTH);
  return describe(TEXT_KINDS.find(([pattern]) => pattern.test(start)));
}

/** By members that the data, or the first item of a list, has. */
const DATA_KINDS: readonly Kind<readonly string[]>[] = [
  [['asyncapi'], 'an AsyncAPI description'],
  [['openrpc'], 'an OpenRPC description'],
  [['arazzo'], 'an Arazzo workflow', 'Import the OpenAPI descriptions that it names.'],
  [['swaggerVersion'], 'a Swagger 1 description', TO_OPENAPI],
  [['discoveryVersion'], 'a Google API discovery document', TO_OPENAPI],
  [['smithy'], 'a Smithy model', TO_OPENAPI],
  [['__schema'], 'a GraphQL schema', TO_GRAPHQL],
  [['data.__schema'], 'a GraphQL schema', TO_GRAPHQL],
  [['v', 'folders', 'requests'], 'a Hoppscotch collection'],
  [['collectionName', 'requests'], 'a Thunder Client collection', TO_POSTMAN],
  [['consumer', 'provider', 'interactions'], 'a Pact contract'],
  [
    ['version', 'collections', 'environments'],
    "a dump of Postman's data",
    'Export each collection by itself.',
  ],
  [
    ['version', 'name', 'type', 'ignore'],
    "Bruno's settings file",
    'Export the collection, or zip its folder.',
  ],
  [['apiVersion', 'kind'], 'a Kubernetes manifest'],
  [['$schema', 'properties'], 'a JSON Schema', 'It describes values, not requests.'],
];

export function nameUnreadData(data: unknown): string | undefined {
  const first: unknown = Array.isArray(data) ? data[0] : data;
  const has = (path: string): boolean => path.split('.').reduce(memberOf, first) !== undefined;
  return describe(DATA_KINDS.find(([paths]) => paths.every(has)));
}
