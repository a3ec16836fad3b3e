import { parse, type Node } from 'acorn';

/** The sandbox compiles a script with `Function`, after four lines of its own and an indent. */
const LINES_BEFORE = 4;
const INDENT = 20;
const FRAME = /<input>:(\d+):(\d+)/g;

function positionsIn(stack: string): { line: number; column: number }[] {
  return Array.from(stack.matchAll(FRAME), ([, line, column]) => ({
    line: Number(line) - LINES_BEFORE,
    column: Number(column) - 1,
  }));
}

/** The script's own line in an error's stack. */
export function lineOfError(code: string, stack = ''): number | undefined {
  const lineCount = code.split('\n').length;
  const positions = positionsIn(stack);
  // An unclosed bracket is noticed only in the sandbox's last line.
  if (/^\s*at <input>/.test(stack)) return Math.min(positions[0]?.line ?? 1, lineCount);
  return positions.find(({ line }) => line >= 1 && line <= lineCount)?.line;
}

function nodesIn(value: unknown): Node[] {
  if (typeof value !== 'object' || !value) return [];
  const below = Object.values(value).flatMap(nodesIn);
  return 'type' in value ? [value as Node, ...below] : below;
}

const holds = ({ start, end }: Node, offset: number): boolean => start <= offset && offset < end;

/**
 * Where a script was when it was stopped. QuickJS remembers only its last call, so a loop without calls is looked for
 * after that.
 */
export function lineOfStop(code: string, stack = ''): number | undefined {
  const [last] = positionsIn(stack);
  const [, innermost = ''] = stack.split('\n');
  if (last && !innermost.includes('<input>')) return lineOfError(code, stack);
  const { line = 0, column = 0 } = last ?? {};
  const lineStart = line > 1 ? code.split('\n', line - 1).join('\n').length + 1 : -INDENT;
  const offset = line < 1 ? -1 : lineStart + column;
  try {
    const options = { allowAwaitOutsideFunction: true, allowReturnOutsideFunction: true, locations: true };
    const nodes = nodesIn(parse(code, { ecmaVersion: 'latest', ...options }));
    const loops = nodes.filter(({ type }) => /^(For|While|DoWhile)/.test(type));
    const calls = nodes.filter(({ type }) => /^(Call|New)Expression/.test(type));
    const around = loops.findLast((loop) => holds(loop, offset));
    const next = loops.find(
      (loop) =>
        loop.start > offset &&
        (!around || holds(around, loop.start)) &&
        (!last || !calls.some(({ start }) => holds(loop, start))),
    );
    return next?.loc?.start.line ?? lineOfError(code, stack);
  } catch {
    return lineOfError(code, stack);
  }
}
