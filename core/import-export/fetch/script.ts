import { parse, type AnyNode, type CallExpression } from 'acorn';
import { describeError } from '../../describe-error';
import { describePlace } from '../reading/notes';

/** What a pasted script declares and calls. It is parsed, never run. */
export interface Script {
  source: string;
  fetchCalls: CallExpression[];
  /** The first value of each variable. */
  declared: Map<string, AnyNode>;
  /** The arguments of each `name.append(...)` and `name.set(...)`, by name. */
  appended: Map<string, AnyNode[][]>;
}

export function parseScript(source: string): Script {
  const script: Script = { source, fetchCalls: [], declared: new Map(), appended: new Map() };
  const pending: unknown[] = [parseProgram(source)];
  while (pending.length > 0) {
    const value = pending.pop();
    if (typeof value !== 'object' || value === null) continue;
    if (isNode(value)) record(value, script);
    for (const child of Object.values(value).reverse()) pending.push(child);
  }
  return script;
}

function parseProgram(source: string): AnyNode {
  try {
    return parse(source, { ecmaVersion: 'latest', sourceType: 'module', allowReturnOutsideFunction: true });
  } catch (error) {
    const offset = error instanceof SyntaxError && 'pos' in error ? Number(error.pos) : 0;
    const cause = describeError(error).replace(/ \(\d+:\d+\)$/, '');
    throw new Error(`The fetch call is not valid JavaScript at ${describePlace(source, offset)}: ${cause}.`, {
      cause: error,
    });
  }
}

function isNode(value: object): value is AnyNode {
  return 'type' in value;
}

function record(node: AnyNode, { fetchCalls, declared, appended }: Script): void {
  if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier' && node.init) {
    if (!declared.has(node.id.name)) declared.set(node.id.name, node.init);
  }
  if (node.type !== 'CallExpression') return;
  const callee = dottedName(node.callee) ?? '';
  if (callee === 'fetch' || callee === 'window.fetch') fetchCalls.push(node);
  const target = /^(.+)\.(?:append|set)$/.exec(callee)?.[1];
  if (target) appended.set(target, [...(appended.get(target) ?? []), node.arguments]);
}

/** The text of `name` or `a.b.c`, and nothing for any other expression. */
export function dottedName(node: AnyNode): string | undefined {
  if (node.type === 'Identifier') return node.name;
  if (node.type !== 'MemberExpression' || node.computed) return undefined;
  const [object, property] = [dottedName(node.object), dottedName(node.property)];
  return object && property && `${object}.${property}`;
}
