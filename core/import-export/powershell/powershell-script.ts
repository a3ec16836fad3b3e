// Works out the values in a PowerShell script as far as its first web request. Nothing is run.
import { toBase64 } from '../../http/base64';
import { encodeComponent } from '../../http/encoded-pairs';
import { dataObject, dataText, exactNumber, writeExactJson } from '../reading/exact-data';
import { excerpt, variableFor, type Notes } from '../reading/notes';
import { tokenize, type Token } from './powershell-tokens';

/** A hashtable, a dictionary or a session is a Map. */
export type Table = Map<string, unknown>;

export interface WebCall {
  /** By their names in lower case. A switch is `true`. */
  parameters: Table;
  unnamed: unknown[];
}

const WEB_COMMAND = /^(?:Invoke-(?:WebRequest|RestMethod)|iwr|irm)$/i;
const SWITCH =
  /^(?:use(?!r)|skip|allow|disable|no|preserve|passthru|resume|verbose|debug|follow|asarray|compress|force|asplain)/;
const IN_TEMPLATE =
  /`u\{([\da-f]{1,5})\}|`([^])|\$\(\[char\](0x[\da-f]+|\d+)\)|\$\(\$((?:\w+:)?\w+)\)|\$(\{[^}\n]+\}|(?:env:|script:|global:)?\w+)|\$\((?:[^()]|\([^()]*\)){0,500}\)/gi;
const ESCAPES: Record<string, string> = {
  0: '\0',
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};
const CONSTANTS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
]);
const DEEPEST = 100;
const LONGEST_TEXT = 50_000_000;

export const isTable = (value: unknown): value is Table => value instanceof Map;

function plainData(value: unknown, depth = 0): unknown {
  if (depth > DEEPEST) throw new Error('The values of the script refer to themselves.');
  if (Array.isArray(value)) return value.map((item) => plainData(item, depth + 1));
  return isTable(value)
    ? dataObject([...value].map(([name, member]) => [name, plainData(member, depth + 1)]))
    : value;
}

export const textOf = (value: unknown): string =>
  typeof value === 'boolean' ? (value ? 'True' : 'False') : dataText(plainData(value));

export class PowerShellScript {
  private readonly tokens: Token[];
  private at = 0;
  private depth = 0;
  private readonly variables = new Map<string, unknown>(CONSTANTS);
  private call: WebCall | undefined;

  constructor(
    text: string,
    private readonly notes: Notes,
  ) {
    this.tokens = tokenize(text);
  }

  findWebCall(): WebCall {
    while (!this.call && this.at < this.tokens.length) {
      const start = this.at;
      if (!this.take('word', /^try$/i) && !this.take('mark', /^\{$/)) this.readStatement();
      if (this.at === start) this.at++;
    }
    if (!this.call) throw new Error('There is no Invoke-WebRequest or Invoke-RestMethod in this text.');
    if (this.tokens.slice(this.at).some(({ kind, text }) => kind === 'word' && WEB_COMMAND.test(text)))
      this.notes.add('Only the first request was read.');
    return this.call;
  }

  private peek(kind: Token['kind'], pattern = /(?:)/): Token | undefined {
    const token = this.tokens[this.at];
    return token?.kind === kind && pattern.test(token.text) ? token : undefined;
  }

  private take(kind: Token['kind'], pattern?: RegExp): string | undefined {
    const token = this.peek(kind, pattern);
    if (token) this.at++;
    return token?.text;
  }

  private takeJoined(mark: RegExp): string | undefined {
    return this.tokens[this.at]?.isJoined ? this.take('mark', mark) : undefined;
  }

  private get isAtEnd(): boolean {
    return this.at >= this.tokens.length || Boolean(this.peek('end') ?? this.peek('mark', /^[|)}\]]$/));
  }

  private static keyOf(name: string): string {
    return name
      .replace(/^\{|\}$/g, '')
      .replace(/^(?:script|global):/i, '')
      .toLowerCase();
  }

  private valueOf(name: string): unknown {
    const key = PowerShellScript.keyOf(name);
    if (this.variables.has(key)) return this.variables.get(key);
    return variableFor(name.replace(/^\{?(?:\w+:)?|\}$/g, ''), `$${name}`, this.notes);
  }

  /** `$a = …`, `$a.b = …`, `$a["b"] = …`, `$a.Add("b", …)`, a session's `$a.Cookies.Add(…)`, or a pipeline. */
  private readStatement(): unknown {
    const start = this.at;
    const name = this.take('variable');
    if (name === undefined) return this.readPipeline();
    const owner = this.variables.get(PowerShellScript.keyOf(name));
    let member = this.takeJoined(/^\.$/) && this.take('word');
    if (!member && this.takeJoined(/^\[$/)) member = textOf(this.readList(']')[0]);
    if (this.take('mark', /^=$/)) {
      const value = this.readPipeline();
      if (!member) this.variables.set(PowerShellScript.keyOf(name), value);
      else if (isTable(owner)) owner.set(member, value);
    } else if (isTable(owner) && /^(?:cookies\.)?add$/i.test(member ?? '') && this.takeJoined(/^\($/)) {
      const [key, value] = this.readList(')').flat();
      const pair = `${textOf(key)}=${textOf(value)}`;
      if (/^add$/i.test(member ?? '')) owner.set(textOf(key), value);
      else owner.set('Cookie', owner.has('Cookie') ? `${textOf(owner.get('Cookie'))}; ${pair}` : pair);
    } else {
      this.at = start;
      return this.readPipeline();
    }
    return undefined;
  }

  private readPipeline(): unknown {
    let value = this.peek('word', /^[a-z]/i) ? this.readCommand() : this.readSum();
    while (!this.call && this.take('mark', /^\|$/)) {
      while (this.take('end'));
      value = this.readCommand(value);
    }
    return value;
  }

  private readCommand(input?: unknown): unknown {
    const name = this.take('word') ?? '';
    const call: WebCall = { parameters: new Map(), unnamed: [] };
    while (!this.isAtEnd) {
      const [parameter, splat] = [this.take('parameter')?.toLowerCase(), this.peek('splat')];
      if (parameter) {
        const isSwitch =
          this.isAtEnd ||
          this.peek('parameter') ||
          (SWITCH.test(parameter) && !this.tokens[this.at]?.isJoined);
        call.parameters.set(parameter, isSwitch ? true : this.readValue());
      } else if (splat) {
        const table = this.valueOf(this.take('splat') ?? '');
        for (const [key, value] of isTable(table) ? table : []) call.parameters.set(key.toLowerCase(), value);
      } else call.unnamed.push(this.readValue());
    }
    const [first = input ?? call.parameters.get('inputobject') ?? call.parameters.get('string'), second] =
      call.unnamed;
    if (WEB_COMMAND.test(name)) {
      if (input !== undefined) call.parameters.set('body', input);
      this.call ??= call;
    } else if (/^New-Object$/i.test(name)) return /Cookie$/i.test(textOf(first)) ? second : new Map();
    else if (/^ConvertTo-Json$/i.test(name))
      return writeExactJson(plainData(first), call.parameters.has('compress') ? '' : '  ');
    else if (/^(?:ConvertTo-SecureString|Write-Output|echo)$/i.test(name)) return first;
    else return this.unknown([name, ...call.unnamed.map(textOf)].join(' '));
    return undefined;
  }

  /** A variable without a value, so that the request is not sent with code in it. */
  private unknown(code: string): string {
    const name = /[\w-]+/.exec(code)?.[0] ?? 'value';
    return variableFor(name, excerpt(code), this.notes);
  }

  private readSum(): unknown {
    let value = this.readValue();
    while (this.take('mark', /^\+$/)) {
      while (this.take('end'));
      const [left, right] = [value, this.readValue()];
      value =
        isTable(left) && isTable(right)
          ? new Map([...left, ...right])
          : this.bounded(textOf(left) + textOf(right));
    }
    return value;
  }

  private bounded(text: string): string {
    if (text.length > LONGEST_TEXT) throw new Error('A text of the script grows too long.');
    return text;
  }

  /** Reads to the closing mark, and past it. */
  private readList(closing: string): unknown[] {
    const values: unknown[] = [];
    while (this.tokens[this.at]?.text !== closing || !this.peek('mark')) {
      if (this.at >= this.tokens.length)
        throw new Error(`A closing ${closing} is missing. Copy the whole command.`);
      const start = this.at;
      if (this.take('end') ?? this.take('mark', /^,$/)) continue;
      const key =
        closing === '}' && this.tokens[this.at + 1]?.text === '=' ? textOf(this.readValue()) : undefined;
      if (key !== undefined) this.at++;
      const value = [this.readPipeline()];
      while (key !== undefined && this.take('mark', /^,$/)) value.push(this.readValue());
      values.push(key === undefined ? value[0] : [key, value.length > 1 ? value : value[0]]);
      if (this.at === start) this.at++;
    }
    this.at++;
    return values;
  }

  private readValue(): unknown {
    if (++this.depth > DEEPEST) throw new Error('The script nests too deep.');
    const value = this.readMembers(this.readPrimary());
    this.depth--;
    return value;
  }

  private readMembers(value: unknown): unknown {
    const member = this.takeJoined(/^\.$/) && this.take('word');
    if (!member) return value;
    if (this.takeJoined(/^\($/)) this.readList(')');
    return isTable(value) && value.has(member) ? value.get(member) : this.unknown(member);
  }

  private readPrimary(): unknown {
    const { kind, text } = this.tokens[this.at++] ?? { kind: 'end', text: '' };
    if (kind === 'template') return this.expand(text);
    if (kind === 'variable') return this.valueOf(text);
    if (kind === 'type') return this.readTyped(text);
    if (kind === 'word' && /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/.test(text)) return exactNumber(text);
    if (kind !== 'mark') return text;
    if (text === '@(') return this.readList(')');
    if (text === '@{' || text === '{')
      return new Map(
        this.readList('}')
          .filter(Array.isArray)
          .map(([key, value]) => [textOf(key), value]),
      );
    if (text !== '(' && text !== '$(') return text;
    const values = this.readList(')');
    return values.length === 1 ? values[0] : values;
  }

  /** A cast, or a call of one of the few static methods that requests are written with. */
  private readTyped(type: string): unknown {
    if (!this.takeJoined(/^::$/)) {
      const value = this.readValue();
      return /^char$/i.test(type) ? String.fromCharCode(Number(value)) : value;
    }
    const method = this.take('word') ?? '';
    const [first, second] = this.takeJoined(/^\($/) ? this.readList(')') : [];
    if (/\.GetBytes$/i.test(method)) return first;
    if (/^new$/i.test(method)) return /Cookie$/i.test(type) ? [first, second] : new Map();
    if (/^EscapeDataString$/i.test(method)) return encodeComponent(textOf(first));
    if (/^ToBase64String$/i.test(method) && !textOf(first).includes('{{'))
      return toBase64(new TextEncoder().encode(textOf(first)));
    return first === undefined ? method : this.unknown(method);
  }

  private expand(template: string): string {
    const replace = (
      written: string,
      point?: string,
      escaped?: string,
      code?: string,
      inner?: string,
      name = inner,
    ): string => {
      if (point ?? code)
        return point ? String.fromCodePoint(parseInt(point, 16)) : String.fromCharCode(Number(code));
      if (escaped) return ESCAPES[escaped] ?? escaped;
      return name
        ? textOf(this.valueOf(name))
        : this.unknown(written.replace(/^\$\(\$?/, '').replace(/\)$/, ''));
    };
    return this.bounded(template.replace(IN_TEMPLATE, replace));
  }
}
