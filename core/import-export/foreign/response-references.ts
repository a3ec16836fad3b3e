import { formatPath } from '../../json/path-syntax';
import type { Capture } from '../../saved/collection';
import type { Notes } from '../reading/notes';
import { variableName } from './foreign-variables';

const STEP = /\??\.?\[\s*(?:(\d+)|(['"])(.*?)\2)\s*\]|\??\.([\p{L}\p{N}_$@-]+)/guy;

/** The JSONPath for steps such as `.data[0]["first-name"]`, if they are nothing more. */
export function pathOfSteps(steps: string): string | undefined {
  const found = [...steps.matchAll(STEP)];
  if (found.map(([step]) => step).join('') !== steps) return undefined;
  const path = found.map(([, index, , quoted, name = '']) => (index ? Number(index) : (quoted ?? name)));
  return formatPath(path, 'jsonpath');
}

/** Other clients forgive a missing `$`, `.[0]` and `.first-name`, which JSONPath does not. */
export function strictPath(written: string): string {
  const steps = written.trim().replace(/^\$|^(?![.[])/, (mark) => (mark ? '' : '.'));
  return pathOfSteps(steps) ?? `$${steps}`;
}

/** Where other clients point into an earlier response, here that request captures a variable. */
export class ResponseReferences {
  private readonly captures = new Map<string, Capture[]>();
  private readonly names = new Set<string>();

  /** The list keeps growing while the file is read. */
  capturesOf(requestId: string): Capture[] {
    const captures = this.captures.get(requestId) ?? [];
    this.captures.set(requestId, captures);
    return captures;
  }

  /** Returns the variable that will hold the value at `path` of that request's response. */
  refer(request: { id: string; name: string }, path: string, notes: Notes, wanted?: string): string {
    const captures = this.capturesOf(request.id);
    let variable = wanted ?? captures.find((capture) => capture.path === path)?.variable;
    if (variable === undefined) {
      const last = path.match(/[\p{L}_][\p{L}\p{N}_-]*/gu)?.at(-1) ?? 'body';
      const stem = variableName(`${request.name}.${last}`).replaceAll(' ', '_');
      variable = stem;
      for (let count = 2; this.names.has(variable); count++) variable = `${stem}_${count}`;
    }
    if (!captures.some((capture) => capture.variable === variable))
      captures.push({ enabled: true, variable, path });
    this.names.add(variable);
    notes.add(`{{${variable}}} is captured from the response to "${request.name}". Send that first.`);
    return `{{${variable}}}`;
  }
}
