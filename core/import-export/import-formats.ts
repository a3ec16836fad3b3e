import { isBruFile, isBrunoArchive, isBrunoCollection, isBrunoEnvironment } from './bruno/recognise-bruno';
import { isHttpEnvironmentFile, isHttpFile, isRestClientSettings } from './http-file/is-http-file';
import { isPostmanCollection, isPostmanEnvironment } from './postman/recognise-postman';
import { memberOf } from './reading/check-shape';
import type { ImportFormat } from './reading/import-format';

/** The first that matches reads the file. */
export const IMPORT_FORMATS: readonly ImportFormat[] = [
  {
    name: 'an OpenAPI description',
    syntaxes: ['json', 'yaml'],
    matches: ({ data }) =>
      ['openapi', 'swagger'].some((name) => /^"?\d/.test(JSON.stringify(memberOf(data, name) ?? null))),
    load: async () => (await import('./openapi/read-openapi')).readOpenApi,
  },
  {
    name: 'a Postman collection',
    syntaxes: ['json'],
    matches: ({ data }) => isPostmanCollection(data),
    load: async () => (await import('./postman/read-postman-collection')).readPostmanCollection,
  },
  {
    name: 'a Postman environment',
    syntaxes: ['json'],
    matches: ({ data }) => isPostmanEnvironment(data),
    load: async () => (await import('./postman/read-postman-environment')).readPostmanEnvironment,
  },
  {
    name: 'a HAR log',
    syntaxes: ['json'],
    matches: ({ data }) =>
      ['entries', 'creator'].some((name) => memberOf(memberOf(data, 'log'), name) !== undefined),
    load: async () => (await import('./har/read-har')).readHar,
  },
  {
    name: 'an Insomnia export',
    syntaxes: ['json', 'yaml'],
    matches: ({ data }) =>
      memberOf(data, '__export_format') !== undefined ||
      memberOf(data, '_type') === 'export' ||
      /^\w+\.insomnia\.rest\//.test(String(memberOf(data, 'type'))),
    load: async () => (await import('./insomnia/read-insomnia')).readInsomnia,
  },
  {
    name: 'a Bruno collection',
    syntaxes: ['json', 'yaml'],
    matches: isBrunoCollection,
    load: async () => (await import('./bruno/read-bruno')).readBruno,
  },
  {
    name: 'a Bruno collection',
    syntaxes: ['zip'],
    matches: isBrunoArchive,
    load: async () => (await import('./bruno/read-bruno-archive')).readBrunoArchive,
  },
  {
    name: 'a Bruno environment',
    isMinor: true,
    syntaxes: ['json'],
    matches: isBrunoEnvironment,
    load: async () => (await import('./bruno/read-bruno')).readBrunoEnvironmentFile,
  },
  {
    name: 'a .bru file',
    isMinor: true,
    syntaxes: ['text'],
    matches: isBruFile,
    load: async () => (await import('./bruno/read-bruno-archive')).readBruFile,
  },
  {
    name: 'an .http file',
    syntaxes: ['text'],
    matches: isHttpFile,
    load: async () => (await import('./http-file/read-http-file')).readHttpFile,
  },
  {
    name: 'a set of environments for .http files',
    isMinor: true,
    syntaxes: ['json'],
    matches: isHttpEnvironmentFile,
    load: async () => (await import('./http-file/read-http-environments')).readHttpEnvironments,
  },
  {
    name: "a set of REST Client's environments",
    isMinor: true,
    syntaxes: ['text'],
    matches: isRestClientSettings,
    load: async () => (await import('./http-file/read-http-environments')).readRestClientSettings,
  },
];
