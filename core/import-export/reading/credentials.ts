import { mapAuthTexts, SECRET_MEMBERS } from '../../http/auth';
import { decodeComponent, splitUrl } from '../../http/encoded-pairs';
import type { Auth, Body, Header, RequestDraft } from '../../http/request';
import { HIDDEN, type Secret } from '../../saved/redact';

const CREDENTIAL_NAME =
  /(?:authorization|cookie|passw(?:or)?d|secret|token|(?:api|access|private|secret|subscription)[-_]?key)$/i;
/** A token that only marks a place in a list. */
const PAGING_NAME = /page|next|continuation|cursor/i;
const JSON_MEMBER = /("([\w.-]{1,60})"\s*:\s*")((?:[^"\\]|\\.){1,8000})"/g;

export function isCredentialName(name: string, keyName?: string): boolean {
  if (keyName && name.toLowerCase() === keyName.trim().toLowerCase()) return true;
  return CREDENTIAL_NAME.test(name.trim()) && !PAGING_NAME.test(name);
}

/** Whether a value is more than variables, a scheme such as `Bearer`, and the names of cookies. */
export function isSpelledOut(value: string): boolean {
  return !value.includes(HIDDEN) && !/^(?:\w+ (?=\{\{))?(?:(?:[\w.-]+=)?\{\{[^{}]+\}\}[\s;:]*)*$/.test(value);
}

/**
 * Puts `{{secret_name}}` in place of credentials that were typed straight into requests. It knows them by where they
 * stand: in the auth, or under a name such as `Authorization`, `api_key` or `password`.
 */
export class CredentialHider {
  private readonly names = new Map<string, string>();
  private readonly recent: Secret[] = [];
  private readonly counts = new Map<string, number>();

  /** `taken` tells the names of variables that mean something else already. */
  constructor(private readonly taken: (name: string) => boolean = () => false) {}

  /** The name of every variable that it has put in. */
  get variableNames(): string[] {
    return [...this.names.values()];
  }

  /** What it has hidden since the last call. */
  takeRecent(): Secret[] {
    return this.recent.splice(0);
  }

  request(request: RequestDraft): RequestDraft {
    return {
      ...request,
      url: this.url(request.url),
      disabledParameters: this.rows(request.disabledParameters),
      headers: this.rows(request.headers),
      auth: this.auth(request.auth),
      body: this.body(request.body),
    };
  }

  /** `keyName` is one more name that holds a credential: that of the request's API key. */
  rows<Row extends Header>(rows: readonly Row[], keyName?: string): Row[] {
    return rows.map((row) => {
      if (/^(?:location|referer)$/i.test(row.name)) return { ...row, value: this.url(row.value) };
      if (!isCredentialName(row.name, keyName)) return row;
      const scheme = /authorization$/i.test(row.name) ? (/^\w+ /.exec(row.value)?.[0] ?? '') : '';
      return { ...row, value: scheme + this.hide(row.name, row.value.slice(scheme.length)) };
    });
  }

  url(url: string, keyName?: string): string {
    const { base, query, fragment } = splitUrl(url);
    const start = base.replace(
      /^((?:[^/]*\/\/)?[^/:@]*:)([^/]*)@/,
      (_, user: string, password: string) => `${user}${this.hide('password', password)}@`,
    );
    const rest = url.slice(base.length, url.length - fragment.length - query.length);
    return start + rest + this.pairs(query, keyName) + (fragment && `#${this.pairs(fragment.slice(1))}`);
  }

  json(text: string): string {
    return text.replace(JSON_MEMBER, (member, start: string, name: string, value: string) =>
      isCredentialName(name) ? `${start}${this.hide(name, value)}"` : member,
    );
  }

  private pairs(text: string, keyName?: string): string {
    return text.replace(/(?<=^|&)([^&=]*)=([^&]*)/g, (pair, written: string, value: string) => {
      const name = decodeComponent(written);
      const isHidden = isCredentialName(name, keyName) && isSpelledOut(value);
      return isHidden ? `${written}=${this.hide(name, decodeComponent(value))}` : pair;
    });
  }

  auth(auth: Auth): Auth {
    if (auth.kind === 'api-key') return { ...auth, value: this.hide('key', auth.value) };
    // Some APIs take their key as the user name, with no password.
    if (auth.kind === 'basic' && !auth.password)
      return { ...auth, username: this.hide('key', auth.username) };
    const hidden = mapAuthTexts(auth, (text, member) =>
      SECRET_MEMBERS.has(member) ? this.hide(member.replace(/[A-Z]/g, '_$&'), text) : text,
    );
    if ('kept' in hidden) hidden.kept = this.rows(hidden.kept);
    if (hidden.kind === 'oauth2') hidden.parameters = this.rows(hidden.parameters);
    return hidden;
  }

  private body(body: Body): Body {
    switch (body.kind) {
      case 'json':
      case 'text':
        return { ...body, text: this.json(body.text) };
      case 'form':
        return { ...body, text: this.pairs(body.text), disabled: this.rows(body.disabled) };
      case 'multipart':
        return { ...body, parts: this.rows(body.parts) };
      case 'graphql':
        return { ...body, variables: this.json(body.variables) };
      default:
        return body;
    }
  }

  /** Each value gets a name of its own, so that one server's token is never filled in for another's. */
  private hide(label: string, value: string): string {
    if (!isSpelledOut(value)) return value;
    const name =
      this.names.get(value) ?? this.newName(`secret_${label.trim().toLowerCase().replace(/\W+/g, '_')}`);
    this.names.set(value, name);
    this.recent.push({ name, value });
    return `{{${name}}}`;
  }

  private newName(stem: string): string {
    const count = (this.counts.get(stem) ?? 0) + 1;
    this.counts.set(stem, count);
    const name = count === 1 ? stem : `${stem}_${count}`;
    return this.taken(name) ? this.newName(stem) : name;
  }
}
