import { COMMON_GENERATORS, mayBeGenerated, type Generators } from './dynamic-variables';
import type { RequestDraft } from './request';
import { fillVariables, type Filled, type Variables } from './variables';

/** Postman's generators bring large word lists, so they are loaded only for a request that names one. */
export async function generatorsFor(request: RequestDraft, variables: Variables): Promise<Generators> {
  if (!fillVariables(request, variables).unknown.some(mayBeGenerated)) return COMMON_GENERATORS;
  const { default: all } = await import('postman-collection/lib/superstring/dynamic-variables.js');
  return new Map(Object.entries(all).map(([name, { generator }]) => [name, () => String(generator())]));
}

/** `fillVariables` with every dynamic variable. */
export async function fillForSending(request: RequestDraft, variables: Variables): Promise<Filled> {
  return fillVariables(request, variables, await generatorsFor(request, variables));
}
