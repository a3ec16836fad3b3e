import { describeError } from '../describe-error';
import type { ResponseHead } from '../http/exchange';
import { describeUnknown, fillText, type Variables } from '../http/variables';
import type { JsonIndex } from '../json/json-index';
import { Kind } from '../json/tag';
import { parseStrict } from '../json/text';
import { jsonText } from '../json/write-json';
import { selectNodes } from '../query/jsonpath';
import { hasExpected, hasTarget, type Capture, type Check, type Step } from './collection';
import { passes, type Found } from './judge-check';
import type { Captured, CheckResult, StepReport } from './step-report';

export interface Examination extends Pick<Step, 'checks' | 'captures'> {
  head: ResponseHead;
  totalMs: number;
  variables: Variables;
}

type Select = (path: string) => Found | undefined;

/** Reads the body once, and only if a path asks for it. Several matches count as an array of them. */
function createSelector(body: Uint8Array): Select {
  let parsed: ReturnType<typeof parseStrict> | undefined;
  const valueOf = (index: JsonIndex, node: number): Found =>
    index.kind(node) === Kind.String
      ? { text: index.text(node), isJsonString: true }
      : { text: jsonText(index, node) };
  return (path) => {
    const hasByteOrderMark = body[0] === 0xef && body[1] === 0xbb && body[2] === 0xbf;
    const { index, fault } = (parsed ??= parseStrict(hasByteOrderMark ? body.subarray(3) : body));
    if (fault)
      throw new Error(`The response is not JSON. Line ${fault.line}, column ${fault.column}: ${fault.cause}`);
    const nodes = selectNodes(index, path.trim());
    if (nodes.length > 1) return { text: `[${nodes.map((node) => jsonText(index, node)).join(',')}]` };
    return nodes[0] === undefined ? undefined : valueOf(index, nodes[0]);
  };
}

function fill(text: string, variables: Variables): string {
  const unknown = new Set<string>();
  const filled = fillText(text, variables, unknown);
  if (unknown.size) throw new Error(describeUnknown([...unknown]));
  return filled;
}

function find({ subject, target }: Check, { head, totalMs }: Examination, select: Select): Found | undefined {
  if (subject === 'status') return { text: String(head.status) };
  if (subject === 'time') return { text: String(Math.round(totalMs)) };
  if (!target.trim()) throw new Error(`This check has no ${subject === 'json' ? 'path' : 'header name'}.`);
  if (subject === 'json') return select(target);
  const values = head.headers.filter(({ name }) => name.toLowerCase() === target.trim().toLowerCase());
  return values.length ? { text: values.map(({ value }) => value).join(', ') } : undefined;
}

function describeSubject({ subject, target }: Check): string {
  if (subject === 'json') return target || 'JSON';
  return { status: 'Status', time: 'Time', header: `Header ${target}` }[subject];
}

function describeExpected({ subject, operator, expected }: Check): string {
  const value = (expected || '""') + (subject === 'time' ? ' ms' : '');
  const phrases = {
    is: value,
    'is-not': `not ${value}`,
    contains: `to contain ${value}`,
    below: `below ${value}`,
    above: `above ${value}`,
    exists: 'a value',
    'is-missing': 'nothing',
  };
  return phrases[operator];
}

function describeFound({ subject }: Check, found: Found | undefined): string {
  if (!found) return 'nothing';
  return found.isJsonString ? JSON.stringify(found.text) : found.text + (subject === 'time' ? ' ms' : '');
}

function runCheck(typed: Check, examination: Examination, select: Select): CheckResult {
  const subject = describeSubject(typed);
  try {
    const { variables } = examination;
    const check = {
      ...typed,
      target: hasTarget(typed) ? fill(typed.target, variables) : '',
      expected: hasExpected(typed) ? fill(typed.expected, variables) : '',
    };
    const found = find(check, examination, select);
    return {
      subject,
      passed: passes(check, found),
      expected: describeExpected(check),
      actual: describeFound(check, found),
    };
  } catch (error) {
    return {
      subject,
      passed: false,
      expected: describeExpected(typed),
      actual: '',
      failure: describeError(error),
    };
  }
}

function runCapture({ variable: typed, path }: Capture, variables: Variables, select: Select): Captured {
  const variable = typed.trim();
  try {
    if (!variable) throw new Error('This capture has no variable to put its value in.');
    if (!path.trim()) throw new Error('This capture has no path.');
    const found = select(fill(path, variables));
    return found
      ? { variable, value: found.text }
      : { variable, failure: `Nothing in the response is at ${path}` };
  } catch (error) {
    return { variable, failure: describeError(error) };
  }
}

/** Checks see the variables as they were when the request was sent, before this step's captures. */
export function examineResponse(examination: Examination, body: Uint8Array): StepReport {
  const select = createSelector(body);
  const { checks, captures, variables } = examination;
  return {
    checks: checks.filter(({ enabled }) => enabled).map((check) => runCheck(check, examination, select)),
    captured: captures
      .filter(({ enabled }) => enabled)
      .map((capture) => runCapture(capture, variables, select)),
  };
}
