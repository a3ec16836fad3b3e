import { isPostmanCollection, isPostmanEnvironment } from './postman/recognise-postman';
import { memberOf } from './reading/check-shape';
import type { ImportFormat } from './reading/import-format';

/** The first that matches reads the file. */
export const IMPORT_FORMATS: readonly ImportFormat[] = [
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
];
