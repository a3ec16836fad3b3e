import { decodeComponent } from '../../http/encoded-pairs';
import type { Field, FieldDescription, RequestDraft } from '../../http/request';
import type { PostmanRequest, PostmanRow } from './postman-schema';

export function toField({ key, value, disabled }: PostmanRow): Field {
  return { name: key, value, enabled: !disabled };
}

export function readFieldDescriptions({ url, header, body }: PostmanRequest): FieldDescription[] {
  const describe = (
    place: FieldDescription['place'],
    rows: readonly Pick<PostmanRow, 'key' | 'description'>[] = [],
  ): FieldDescription[] =>
    rows
      .filter(({ description }) => description)
      .map(({ key, description }) => ({
        place,
        name: place === 'query' ? decodeComponent(key) : key,
        text: description,
      }));
  return [
    ...describe('path', url.variable),
    ...describe('query', url.query),
    ...describe('header', header),
    ...describe('body', body?.mode === 'formdata' ? body.formdata : body?.urlencoded),
  ];
}

/** Writes the rows of one table. Rows that share a name take that name's descriptions in turn. */
export function rowWriter(request: RequestDraft, table: FieldDescription['place']): (row: Field) => object {
  const unused = request.fieldDescriptions?.filter(({ place }) => place === table) ?? [];
  return ({ name, value, enabled }) => {
    const at = unused.findIndex((description) => description.name === name);
    const description = at < 0 ? undefined : unused.splice(at, 1)[0]?.text;
    return { key: name, value, description, disabled: enabled ? undefined : true };
  };
}
