// What is lost while a collection's scripts are off. They cannot be run to find out, so their text is read.
import type { Variables } from '../http/variables';
import { fillVariables } from '../http/variables';
import { withInheritedAuth } from '../saved/inheritance';
import { nameOfScript, scriptsOf, type OwnedScript, type PlacedRequest } from './placed-request';

const STRING_OR_COMMENT = /("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\.)*`)|\/\/.*|\/\*[^]*?\*\//g;
const SETTING =
  /(?:\b(?:environment|globals|collectionVariables|variables)\s*\.\s*set|\bset(?:Environment|Global)Variable)\s*\(\s*(?:(["'`])((?:(?!\1|\$\{).)*)\1\s*,)?/g;
const SHAPES_REQUEST =
  /\bpm\s*\.\s*request\b|\b(?:sendRequest|skipRequest|eval)\b|\{[^{}]*\brequest\b[^{}]*\}\s*=\s*pm\b/;

const codeOf = ({ code }: OwnedScript): string => code.replace(STRING_OR_COMMENT, '$1');

/** The script that sets each variable. One that works a name out is listed under `undefined`. */
export type Setters = ReadonlyMap<string | undefined, OwnedScript>;

export function findSetters(requests: readonly PlacedRequest[]): Setters {
  const scripts = new Map(
    requests.flatMap((placed) => scriptsOf(placed)).map((script) => [script.code, script]),
  );
  const setters = new Map<string | undefined, OwnedScript>();
  for (const script of scripts.values())
    for (const [, , name] of codeOf(script).matchAll(SETTING))
      if (!setters.has(name)) setters.set(name, script);
  return setters;
}

/** Notes each name that is looked up, also inside other variables. */
class WatchedVariables extends Map<string, string> {
  readonly asked = new Set<string>();

  override get(name: string): string | undefined {
    this.asked.add(name);
    return super.get(name);
  }
}

/** Why a request cannot go out without scripts, if it cannot. `given` has the names that something else has set. */
export function findScriptNeed(
  placed: PlacedRequest,
  setters: Setters,
  variables: Variables,
  given: ReadonlySet<string>,
): string | undefined {
  const watched = new WatchedVariables(variables);
  fillVariables(withInheritedAuth(placed.step.request, placed.ancestors), watched);
  const own = scriptsOf(placed, 'prerequest');
  const ownSetters = findSetters([placed]);
  for (const name of watched.asked) {
    const isLacking = !variables.get(name) && !name.startsWith('$');
    const setter =
      ownSetters.get(name) ?? setters.get(name) ?? (isLacking ? setters.get(undefined) : undefined);
    if (setter && !given.has(name))
      return `{{${name}}} is set by the ${nameOfScript(setter)}, and scripts are off.`;
  }
  const shaping = own.find((script) => {
    const code = codeOf(script);
    return (
      SHAPES_REQUEST.test(code) ||
      (watched.asked.size > 0 && [...code.matchAll(SETTING)].some(([, quote]) => !quote))
    );
  });
  return shaping && `It depends on the ${nameOfScript(shaping)}, and scripts are off.`;
}

/** The script that would have chosen the next request of a run. */
export function findSteering(placed: PlacedRequest): OwnedScript | undefined {
  return scriptsOf(placed).find((script) => /\bsetNextRequest\b/.test(codeOf(script)));
}
