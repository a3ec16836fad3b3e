import { decodeComponent } from '../../http/encoded-pairs';
import type { Field, FieldDescription, RequestDraft } from '../../http/request';
import type { PostmanRequest, PostmanRow } from './postman-schema';

export function toField({ key, value, disabled }: PostmanRow): Field {
  return { name: key, value, enabled: !disabled };
}

type Described = Pick<PostmanRow, 'key' | 'description' | 'disabled'>;

/** As in the tables of a query and a form. */
const disabledLast = (rows: readonly Described[] = []): Described[] =>
  rows.toSorted((one, other) => Number(Boolean(one.disabled)) - Number(Boolean(other.disabled)));

/** A row without a description holds its turn if a namesake has one. */
function describe(place: FieldDescription['place'], rows: readonly Described[]): FieldDescription[] {
  const described = new Set(rows.filter(({ description }) => description).map(({ key }) => key));
  return rows
    .filter(({ key }) => described.has(key))
    .map(({ key, description }) => ({
      place,
      name: place === 'query' ? decodeComponent(key) : key,
      text: description,
    }));
}

export function readFieldDescriptions({ url, header, body }: PostmanRequest): FieldDescription[] {
  return [
    ...describe('path', url.variable),
    ...describe('query', disabledLast(url.query)),
    ...describe('header', header),
    ...describe('body', body?.mode === 'formdata' ? body.formdata : disabledLast(body?.urlencoded)),
  ];
}

/** Writes the rows of one table. Rows that share a name take that name's descriptions in turn. */
export function rowWriter(request: RequestDraft, table: FieldDescription['place']): (row: Field) => object {
  const unused = request.fieldDescriptions?.filter(({ place }) => place === table) ?? [];
  return ({ name, value, enabled }) => {
    const at = unused.findIndex((description) => description.name === name);
    const description = (at >= 0 && unused.splice(at, 1)[0]?.text) || undefined;
    return { key: name, value, description, disabled: enabled ? undefined : true };
  };
}
