import { createAuth, type Auth } from '../../http/auth';
import type { Variable } from '../../saved/environment';
import { isDataObject, type DataObject } from '../reading/exact-data';
import type { Description } from './description';
import { listOf, textOf } from './schemas/data-values';
import { upgradeScheme } from './upgrade-swagger';

/** Declares the collection's variables as requests come to need them. Each method gives `{{name}}`. */
export class CollectionVariables {
  readonly rows = new Map<string, Variable>();

  plain(written: string, value: string, more: Partial<Variable> = {}): string {
    const name = written.replace(/[^\p{L}\p{N}_.-]/gu, '_');
    if (!this.rows.has(name)) this.rows.set(name, { name, value, enabled: true, secret: false, ...more });
    return `{{${name}}}`;
  }

  secret(name: string, description?: string): string {
    return this.plain(name, '', { secret: true, description: description || undefined });
  }
}

/** In the order of preference. */
const GRANTS = [
  ['authorizationCode', 'code-pkce'],
  ['clientCredentials', 'client-credentials'],
  ['password', 'password'],
  ['implicit', 'implicit'],
] as const;

/** Security schemes as auth, with a variable for each credential. */
export class Security {
  /** The scheme that becomes the collection's auth. */
  readonly usual: string | undefined;
  private readonly schemes: Map<string, DataObject>;
  private readonly scopes = new Map<string, Set<string>>();
  private readonly auths = new Map<string, Auth | undefined>();

  constructor(
    private readonly description: Description,
    operations: readonly DataObject[],
    private readonly variables: CollectionVariables,
    /** What relative URLs start from. */
    private readonly server: string,
  ) {
    const { root, references, isSwagger } = description;
    const written = references.members(
      isSwagger ? root.securityDefinitions : references.object(root.components)?.securitySchemes,
      true,
    );
    this.schemes = new Map(
      written.map(([name, scheme]) => [name, isSwagger ? upgradeScheme(scheme) : scheme]),
    );
    const uses = new Map<string, number>();
    for (const requirement of [root, ...operations].map((holder) => this.requirementOf(holder))) {
      for (const [name, scopes] of requirement)
        for (const scope of listOf(scopes))
          this.scopes.set(name, (this.scopes.get(name) ?? new Set<string>()).add(textOf(scope)));
      const first = requirement[0]?.[0];
      if (first !== undefined) uses.set(first, (uses.get(first) ?? 0) + 1);
    }
    const [commonest] = [...uses].sort(([, one], [, other]) => other - one);
    this.usual = this.requirementOf(root)[0]?.[0] ?? commonest?.[0];
  }

  /** Of the alternatives, the root's if it is among them, else the first that asks for something. Keys come last. */
  private requirementOf(holder: DataObject): [scheme: string, scopes: unknown][] {
    const alternatives = listOf(holder.security ?? this.description.root.security)
      .filter(isDataObject)
      .map((one) => Object.entries(one));
    const isKey = ([name]: [string, unknown]): number => Number(this.schemes.get(name)?.type === 'apiKey');
    const usable = alternatives
      .filter(({ length }) => length > 0)
      .map((one) => one.sort((a, b) => isKey(a) - isKey(b)));
    return usable.find(([first]) => first?.[0] === this.usual) ?? usable[0] ?? [];
  }

  /** An operation's auth, and the further keys that it needs at the same time. */
  of(operation: DataObject): { auth: Auth; keys: Extract<Auth, { kind: 'api-key' }>[] } {
    const [first, ...rest] = this.requirementOf(operation).map(([name]) => name);
    const more = rest.flatMap((name) => this.authOf(name) ?? []);
    if (more.some(({ kind }) => kind !== 'api-key'))
      this.description.report.add(
        'Of several schemes that each need the Authorization header, only the first is used.',
        rest.join(', '),
      );
    const own = first === undefined ? undefined : this.authOf(first);
    return {
      auth: first === this.usual ? { kind: 'inherit' } : (own ?? { kind: 'none' }),
      keys: more.filter((auth) => auth.kind === 'api-key'),
    };
  }

  authOf(name: string): Auth | undefined {
    if (!this.auths.has(name)) this.auths.set(name, this.read(name));
    return this.auths.get(name);
  }

  private read(name: string): Auth | undefined {
    const { variables } = this;
    const scheme = this.schemes.get(name) ?? {};
    const secret = (): string => variables.secret(name, textOf(scheme.description));
    if (scheme.type === 'oauth2' || scheme.type === 'openIdConnect') return this.readOAuth(name, scheme);
    if (scheme.type === 'apiKey') {
      const key = textOf(scheme.name);
      if (scheme.in === 'cookie')
        return createAuth('api-key', { name: 'Cookie', value: `${key}=${secret()}` });
      return createAuth('api-key', {
        name: key,
        value: secret(),
        place: scheme.in === 'query' ? 'query' : 'header',
      });
    }
    if (scheme.type !== 'http') {
      const note =
        scheme.type === 'mutualTLS'
          ? 'A client certificate is left to the browser.'
          : 'A security scheme that is unknown or not defined is left out.';
      this.description.report.add(note, name);
      return undefined;
    }
    const kind = textOf(scheme.scheme).toLowerCase();
    if (kind === 'bearer') return createAuth(kind, { token: secret() });
    if (kind === 'basic' || kind === 'digest') return createAuth(kind, this.login(name));
    if (kind === 'ntlm' || kind === 'negotiate') return createAuth('unsupported', { type: kind });
    return createAuth('api-key', { name: 'Authorization', value: `${textOf(scheme.scheme)} ${secret()}` });
  }

  private login(name: string): { username: string; password: string } {
    return {
      username: this.variables.plain(`${name}_username`, ''),
      password: this.variables.secret(`${name}_password`),
    };
  }

  private readOAuth(name: string, scheme: DataObject): Auth {
    const flows = new Map(this.description.references.members(scheme.flows));
    const [flowName = '', grant] = GRANTS.find(([key]) => flows.has(key)) ?? [];
    const flow = flows.get(flowName) ?? {};
    if (scheme.type === 'openIdConnect')
      this.description.report.add(
        'OpenID Connect is not looked up. Copy its sign-in and token URLs into the auth from this address.',
        textOf(scheme.openIdConnectUrl),
      );
    const absolute = (url: unknown): string =>
      /^(?:$|\w+:)/.test(textOf(url))
        ? textOf(url)
        : (URL.parse(textOf(url), `${this.server}/`)?.href ?? `{{baseUrl}}${textOf(url)}`);
    return createAuth('oauth2', {
      grant,
      signInUrl: absolute(flow.authorizationUrl),
      tokenUrl: absolute(flow.tokenUrl),
      refreshUrl: absolute(flow.refreshUrl),
      clientId: this.variables.plain(`${name}_client_id`, ''),
      clientSecret: grant === 'implicit' ? '' : this.variables.secret(`${name}_client_secret`),
      scope: [...(this.scopes.get(name) ?? [])].join(' '),
      ...(grant === 'password' && this.login(name)),
    });
  }
}
