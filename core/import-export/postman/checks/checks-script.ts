import * as v from 'valibot';
import { describeError } from '../../../describe-error';
import { replaceVariables } from '../../../http/variables';
import { parseJsonPath } from '../../../query/parse-jsonpath';
import { hasExpected, hasTarget, stepSchema, type Check, type Step } from '../../../saved/collection';
import type { Script } from '../../../saved/script';
import { UNHEARD, type Notes } from '../../reading/notes';
import { FILTERING, JUDGING, SELECTING } from './script-parts';

const planSchema = v.pick(stepSchema, ['checks', 'captures']);
type Plan = Pick<Step, 'checks' | 'captures'>;

const FIRST_LINE =
  '// Verbatim JSON checks. An import turns this script back into them, unless it was edited.';
const FIRST_STAND_IN = 7_654_321_000;

/** JSON that also fits in a line comment. */
const quote = (value: unknown): string =>
  JSON.stringify(value).replace(/[\u2028\u2029]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16)}`);

/** The parsed path as JSON, with its `{{variables}}` left for the script to fill. */
function compilePath(path: string): string {
  const variables: string[] = [];
  const masked = replaceVariables(path.trim(), (written) => `\0${FIRST_STAND_IN + variables.push(written)}`);
  // A name after a dot cannot start with a digit.
  const parsed = parseJsonPath(masked.replaceAll('.\0', '._STAND_IN').replaceAll('\0', ''));
  return variables.reduce(
    (text, written, at) =>
      text.replace(new RegExp(`(?:_STAND_IN)?${FIRST_STAND_IN + at + 1}`), () => written),
    JSON.stringify(parsed),
  );
}

function findJson(path: string, notes: Notes): string {
  try {
    return `() => json(${quote(compilePath(path))})`;
  } catch (error) {
    notes.add(`The path "${path}" cannot be read, so its test will fail.`);
    return `() => { throw new Error(${quote(describeError(error))}); }`;
  }
}

function writeCheck(check: Check, notes: Notes): string {
  const { subject, target, operator, expected } = check;
  const finders = {
    status: () => '() => ({ text: String(pm.response.code), isStatus: true })',
    time: () => '() => ({ text: String(pm.response.responseTime) })',
    header: () => `() => header(${quote(target)})`,
    json: () => findJson(target, notes),
  };
  const given = hasExpected(check) ? [expected] : [];
  const name = [hasTarget(check) ? target : subject, operator.replace('-', ' '), ...given].join(' ');
  return `check(${[quote(name), finders[subject](), ...[operator, ...given].map(quote)].join(', ')});`;
}

/** A test script that makes the same checks and captures, for Postman and newman. */
export function writeChecksScript({ checks, captures }: Plan, notes: Notes): Script[] {
  if (checks.length + captures.length === 0) return [];
  const calls = [
    ...checks.filter(({ enabled }) => enabled).map((check) => writeCheck(check, notes)),
    ...captures
      .filter(({ enabled }) => enabled)
      .map(({ variable, path }) => `capture(${quote(variable.trim())}, ${findJson(path, notes)});`),
  ].join('\n');
  const parts = [
    FIRST_LINE,
    `// ${quote(v.parse(planSchema, { checks, captures }))}`,
    calls,
    JUDGING,
    ...(/\b(?:json|capture)\(/.test(calls) ? [SELECTING] : []),
    ...(calls.includes('filter') ? [FILTERING] : []),
  ];
  return [{ listen: 'test', code: parts.join('\n'), enabled: true }];
}

function readPlan({ code, listen, enabled }: Script): Plan | undefined {
  if (!enabled || listen !== 'test' || !code.startsWith(FIRST_LINE)) return undefined;
  try {
    const plan = v.parse(planSchema, JSON.parse(code.split('\n', 2)[1]?.slice('// '.length) ?? ''));
    return writeChecksScript(plan, UNHEARD)[0]?.code === code ? plan : undefined;
  } catch {
    return undefined;
  }
}

/** Takes the script that `writeChecksScript` wrote from among a request's scripts. */
export function takeChecks(all: readonly Script[] = []): Partial<Plan> & { scripts: Script[] } {
  const plans = all.map(readPlan);
  const at = plans.findIndex(Boolean);
  return { ...plans[at], scripts: all.filter((_, position) => position !== at) };
}
