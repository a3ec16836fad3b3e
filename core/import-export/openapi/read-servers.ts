import { createEnvironment, type Environment, type Variable } from '../../saved/environment';
import type { DataObject } from '../reading/exact-data';
import type { Description } from './description';
import { listOf, textOf } from './schemas/data-values';
import { upgradeServers } from './upgrade-swagger';

export const BASE_URL = 'baseUrl';

export interface Server {
  /** With `{{variables}}`, and no slash at the end. */
  url: string;
  /** With their defaults filled in. */
  filled: string;
  about: string;
  variables: Variable[];
}

/** The description's own address, if it came from the web. */
export const webAddressOf = ({ address }: Description): string | undefined =>
  /^https?:/.test(address) ? address : undefined;

export function readServer(description: Description, written: DataObject): Server {
  const declared = new Map(description.references.members(written.variables, true));
  const variables = new Map<string, Variable>();
  const template = textOf(written.url)
    .trim()
    .replace(/\{+([^{}]+)\}+/g, (_, key: string) => {
      const name = key.replace(/[^\p{L}\p{N}_.-]/gu, '_').replace(/^baseUrl$/, 'server_baseUrl');
      const variable = declared.get(key) ?? {};
      const choices = listOf(variable.enum).map(textOf);
      const about = [textOf(variable.description), choices.length > 0 && `One of ${choices.join(', ')}.`]
        .filter(Boolean)
        .join('\n\n');
      variables.set(name, {
        name,
        value: textOf(variable.default ?? choices[0]),
        enabled: true,
        secret: false,
        description: about || undefined,
      });
      return `{{${name}}}`;
    });
  const own = webAddressOf(description);
  // A host without a scheme is a relative URL by the letter, and never meant as one.
  const isRelative = !/^(?:\w+:|\{\{|[\w-]+(?:\.[\w-]+)+(?:[:/]|$))/.test(template);
  const resolved =
    isRelative && own && URL.parse(template || '/', own)?.href.replace(/%7B%7B(.*?)%7D%7D/g, '{{$1}}');
  const url = (resolved || template.replace(/^\/\//, 'https://')).replace(/\/+$/, '');
  const filled = url.replace(/\{\{(.*?)\}\}/g, (_, name: string) => variables.get(name)?.value ?? '');
  return { url, filled, about: textOf(written.description).trim(), variables: [...variables.values()] };
}

/** There is always one. Where no host is known, it is on `localhost`, and that is reported. */
export function readServers(description: Description): Server[] {
  const { root, references, report } = description;
  const written = description.isSwagger
    ? upgradeServers(root, webAddressOf(description))
    : references.items(root.servers);
  return (written.length > 0 ? written : [{ url: '/' }]).map((one) => {
    const server = readServer(description, one);
    if (!/^(?:[./]|$)/.test(server.filled)) return server;
    report.add(
      `The description names no host, so {{${BASE_URL}}} starts with http://localhost. Change it to your server.`,
    );
    const withHost = (url: string): string => `http://localhost${url.replace(/^\.+/, '')}`;
    return { ...server, url: withHost(server.url), filled: withHost(server.filled) };
  });
}

export const variablesOf = ({ url, variables }: Server): Variable[] => [
  { name: BASE_URL, value: url, enabled: true, secret: false },
  ...variables,
];

const LONGEST_LABEL = 40;

export function environmentsOf(title: string, servers: readonly Server[]): Environment[] {
  const counts = new Map<string, number>();
  for (const { about } of servers) counts.set(about, (counts.get(about) ?? 0) + 1);
  return servers.map((server) => {
    const isTelling = server.about && server.about.length <= LONGEST_LABEL && counts.get(server.about) === 1;
    return createEnvironment(`${title}: ${isTelling ? server.about : server.filled}`, variablesOf(server));
  });
}
