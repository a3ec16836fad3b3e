// Scripts for JetBrains' client and for Bruno cannot run here. Most only store a value of the response.
import type { Capture, Check } from '../../saved/collection';
import type { Notes } from '../reading/notes';
import { variableName } from './foreign-variables';
import { pathOfSteps } from './response-references';

const COMMENT = /("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
const DECLARATION = /\b(?:const|let|var)\s+([\w$]+)\s*=\s*([^;\n]+)/g;
const SETTER =
  /\b(?:client\.global\.set|bru\.set(?:Env|Collection|GlobalEnv)?Var)\(\s*(['"])([^'"\n]+)\1\s*,\s*((?:[^();\n]|\(\))+)\)/g;
const STATUS_TEST =
  /\bclient\.assert\(\s*response\.status\s*===?\s*(\d{3})\s*[,)]|\bexpect\(res\.(?:status|getStatus\(\))\)\.to\.(?:eql|equal)\((\d{3})\)/g;
const BODY = /^(?:response\.body|res\.body|res\.getBody\(\))/;
const MOST_HOPS = 5;

/** The JSONPath of an expression that only steps into the response's body, maybe by way of local names. */
export function bodyPathOf(expression: string, locals = new Map<string, string>()): string | undefined {
  let spelled = expression.trim();
  for (let hops = 0; hops < MOST_HOPS && !BODY.test(spelled); hops++)
    spelled = spelled.replace(/^[\w$]+/, (name) => locals.get(name) ?? name);
  const steps = spelled.replace(BODY, '');
  // JavaScript has a length where JSON has none, and subtracts where JSONPath would see one name.
  return BODY.test(spelled) && !/\.length$|\.\w+-/.test(steps) ? pathOfSteps(steps) : undefined;
}

export interface CarriedScripts {
  checks: Check[];
  captures: Capture[];
  /** Markdown that holds the scripts, so that they are not lost. */
  description: string;
}

function fenced(title: string, code: string): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return (
    code.trim() &&
    `${title}, which is not run:\n\n${fence}js\n${code.replace(/^\s*\n/, '').trimEnd()}\n${fence}`
  );
}

export function joinParagraphs(...paragraphs: string[]): string {
  return paragraphs.filter((paragraph) => paragraph.trim()).join('\n\n');
}

export function describeScripts(before: string, after: string, notes: Notes): string {
  const description = joinParagraphs(
    fenced('The script before the request', before),
    fenced('The script after the response', after),
  );
  if (description)
    notes.add('Scripts are written for the other client and are not run. They are kept under Docs.');
  return description;
}

export function carryScripts(before: string, after: string, notes: Notes): CarriedScripts {
  const code = after.replace(COMMENT, (_, quoted: string | undefined) => quoted ?? '');
  const locals = new Map(
    Array.from(code.matchAll(DECLARATION), ([, name = '', value = '']) => [name, value.trim()]),
  );
  const captures = [...code.matchAll(SETTER)].flatMap(([, , name = '', value = '']) => {
    const path = bodyPathOf(value, locals);
    return path ? [{ enabled: true, variable: variableName(name), path }] : [];
  });
  // A test under a condition may never be made.
  const statuses = /\b(?:if|switch)\s*\(/.test(code) ? [] : [...code.matchAll(STATUS_TEST)];
  const checks = [...new Set(statuses.map(([, one, other = '']) => one ?? other))].map((expected): Check => ({
    enabled: true,
    subject: 'status',
    target: '',
    operator: 'is',
    expected,
  }));
  if (captures.length > 0 || checks.length > 0)
    notes.add(
      'Where a script stores a value of the body or tests the status, that became a capture or a check.',
    );
  return { checks, captures, description: describeScripts(before, after, notes) };
}
