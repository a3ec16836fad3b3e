export const APP = 'http://localhost:3000';

/** A rule from its action, with any of its own fields mixed in. */
export function ruleOf({ origins = [APP], pattern = '*', methods = [], ...action }) {
  return { id: crypto.randomUUID(), enabled: true, origins, pattern, methods, action };
}
