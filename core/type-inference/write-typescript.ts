import { isRequired, scalarsOf, type ObjectShape, type Shape } from './shape';

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;
const LONGEST_NAME = 60;
const BIG_INTEGER = '/** Too large for a double: JSON.parse rounds it. */';
/** A type of one of these names would hide the built-in one from the code that it is pasted into. */
const BUILT_IN = 'Array Boolean Date Error Function Map Number Object Promise Record Set String Symbol'.split(
  ' ',
);

function typeName(key: string): string {
  const words = key.slice(0, LONGEST_NAME).match(/[A-Za-z\d]+/g) ?? ['Value'];
  const name = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  return /^\d/.test(name) ? `Value${name}` : BUILT_IN.includes(name) ? `${name}Value` : name;
}

function itemName(name: string): string {
  const singular = name
    .replace(/(?<=.)By[A-Z]\w*$/, '')
    .replace(/(?<=..)ies$/, 'y')
    .replace(/(?<=ss|sh|ch|x|atus)es$/, '')
    .replace(/(?<=.[^sui])s$/, '');
  return typeName(singular === name ? `${name}Item` : singular);
}

/** TypeScript declarations for a shape, outermost first. Objects with the same fields and name share an interface. */
export function writeTypeScript(root: Shape, rootKey: string, indent: string): string {
  const rootName = typeName(rootKey);
  const declarations: string[] = [];
  const declared = new Map<string, string>();
  const taken = new Set([rootName]);
  const lastNumbers = new Map<string, number>();

  function freeName(wanted: string): string {
    let name = wanted;
    let number = lastNumbers.get(wanted) ?? 1;
    while (taken.has(name)) name = `${wanted}${++number}`;
    lastNumbers.set(wanted, number);
    taken.add(name);
    return name;
  }

  function bodyOf(object: ObjectShape): string {
    const lines = [...object.fields].flatMap(([key, field]) => {
      const property =
        (IDENTIFIER.test(key) ? key : JSON.stringify(key)) + (isRequired(field, object) ? '' : '?');
      const line = `${property}: ${typeOf(field.shape, typeName(key))};`;
      return field.shape.hasBigInteger || field.shape.items?.hasBigInteger ? [BIG_INTEGER, line] : [line];
    });
    return `{\n${lines.map((line) => `${indent}${line}\n`).join('')}}`;
  }

  function objectType(object: ObjectShape, wanted: string): string {
    if (object.fields.size === 0)
      return `Record<string, ${object.values ? typeOf(object.values, itemName(wanted)) : 'unknown'}>`;
    const place = declarations.push('') - 1;
    const body = bodyOf(object);
    const known = declared.get(wanted + body);
    if (known) return known;
    const name = freeName(wanted);
    declared.set(wanted + body, name);
    declarations[place] = `export interface ${name} ${body}\n`;
    return name;
  }

  function alternativesOf(shape: Shape, name: string): string[] {
    if (shape.isAnything) return ['unknown'];
    const alternatives = shape.object ? [objectType(shape.object, name)] : [];
    if (shape.items) {
      const items = alternativesOf(shape.items, itemName(name));
      alternatives.push(items.length > 1 ? `(${items.join(' | ')})[]` : `${items.join('')}[]`);
    }
    alternatives.push(...scalarsOf(shape).map((scalar) => (scalar === 'integer' ? 'number' : scalar)));
    return alternatives.length > 0 ? alternatives : ['unknown'];
  }

  const typeOf = (shape: Shape, name: string): string => alternativesOf(shape, name).join(' | ');

  const first = root.object?.fields.size
    ? `export interface ${rootName} ${bodyOf(root.object)}\n`
    : `export type ${rootName} = ${typeOf(root, rootName)};\n`;
  return [first, ...declarations.filter(Boolean)].join('\n');
}
