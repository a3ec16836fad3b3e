import { fromBase64 } from '../../http/base64';
import { mapTemplates, standIn, variableName } from '../foreign/foreign-variables';
import { ResponseReferences, strictPath } from '../foreign/response-references';
import type { Notes } from '../reading/notes';

const TAG = /\{%\s*(\w+)((?:[^%\n]|%(?!\})){0,5000})%\}/g;
const ARGUMENT = /'((?:[^'\\]|\\.)*)'|"((?:[^"\\]|\\.)*)"|([^\s,]+)/g;
const PLAIN_NAME = /^(?:[\p{L}\p{N}_.$-]|\[\s*(?:\d+|'[^']*'|"[^"]*")\s*\])+$/u;
const DYNAMIC_NAMES = new Map([
  ['uuid ', '$guid'],
  ['uuid v4', '$guid'],
  ['now ', '$isoTimestamp'],
  ['now iso-8601', '$isoTimestamp'],
  ['now unix', '$timestamp'],
]);

/** An argument with quotes in it is stored as `b64::…::46b`. */
function decodeArgument(text: string): string {
  const encoded = /^b64::((?:[A-Za-z\d+/]{4})*(?:[A-Za-z\d+/]{2}==|[A-Za-z\d+/]{3}=)?)::46b$/.exec(text)?.[1];
  return encoded === undefined ? text : new TextDecoder().decode(fromBase64(encoded));
}

/** Turns Nunjucks' variables and Insomnia's tags into variables. */
export class InsomniaTemplates {
  readonly references = new ResponseReferences();
  private readonly standIns = new Map<string, string>();
  private readonly counts = new Map<string, number>();

  /** `requestNames` has the name of each request, by its id. */
  constructor(private readonly requestNames: ReadonlyMap<string, string>) {}

  translate(text: string, notes: Notes): string {
    const withVariables = mapTemplates(text, (inside, written) => {
      const name = variableName(inside).replace(/^_\./, '');
      return PLAIN_NAME.test(inside) ? `{{${name}}}` : standIn(name, written, notes);
    });
    return withVariables.replace(TAG, (written, name: string, rest: string) => {
      const values = Array.from(rest.matchAll(ARGUMENT), (found) =>
        decodeArgument(found[1] ?? found[2] ?? found[0]),
      );
      return (
        this.translateTag(name, values, notes) ?? standIn(this.nameFor(name, values, written), written, notes)
      );
    });
  }

  private translateTag(
    tag: string,
    [first = '', id = '', path = '']: string[],
    notes: Notes,
  ): string | undefined {
    const dynamic = tag === 'faker' ? `$${first}` : DYNAMIC_NAMES.get(`${tag} ${first}`);
    if (dynamic) return `{{${variableName(dynamic)}}}`;
    const name = this.requestNames.get(id);
    const isJsonBody = first === 'raw' || (first === 'body' && path.trim().startsWith('$'));
    if (tag !== 'response' || name === undefined || !isJsonBody) return undefined;
    return this.references.refer({ id, name }, first === 'raw' ? '$' : strictPath(path), notes);
  }

  /** Tags that differ must not share a variable. */
  private nameFor(tag: string, [title = '']: string[], written: string): string {
    const known = this.standIns.get(written);
    if (known) return known;
    const stem = tag === 'prompt' && title ? title : tag;
    const count = (this.counts.get(stem) ?? 0) + 1;
    const name = count === 1 ? stem : `${stem}_${count}`;
    this.counts.set(stem, count);
    this.standIns.set(written, name);
    return name;
  }
}
