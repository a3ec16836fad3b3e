import { signal } from '@preact/signals';
import { findObstacle } from '../../../core/http/browser-limits';
import { fillForSending } from '../../../core/http/fill-for-sending';
import type { RequestDraft } from '../../../core/http/request';
import { describeUnknown, fillText } from '../../../core/http/variables';
import type { CodeLanguage } from '../code/languages/language';
import { activeVariables, loadEnvironments } from '../saved/environments';
import { sendWhole } from '../sending/send-whole';

export interface FetchedSchema {
  language: CodeLanguage;
  typeCount: number;
}

const MOST_KEPT = 8;

/** By endpoint, so that every request to it shares one. They last as long as the page. */
const schemas = signal<ReadonlyMap<string, FetchedSchema>>(new Map());

export const endpointOf = ({ url }: RequestDraft): string =>
  fillText(url, activeVariables.value)
    .trim()
    .replace(/[?#].*/s, '');

export const schemaFor = (request: RequestDraft): FetchedSchema | undefined =>
  schemas.value.get(endpointOf(request));

/** For a request whose auth is not inherited. Sends one query, which history does not keep. */
export async function fetchSchema(request: RequestDraft, cancelled: AbortSignal): Promise<void> {
  const [{ introspectionRequest, readIntrospection }, { schemaLanguage }] = await Promise.all([
    import('../../../core/graphql/introspection'),
    import('./schema-language'),
    loadEnvironments(),
  ]);
  const endpoint = endpointOf(request);
  const filled = await fillForSending(introspectionRequest(request), activeVariables.value);
  const obstacle = filled.unknown.length > 0 ? describeUnknown(filled.unknown) : findObstacle(filled.request);
  if (obstacle) throw new Error(obstacle);
  const { exchange, body } = await sendWhole(filled.request, cancelled);
  if (exchange.failure || !exchange.response) throw new Error(exchange.failure);
  const schema = readIntrospection(exchange.response.status, (await body?.text()) ?? '');
  const typeCount = Object.keys(schema.getTypeMap()).filter((name) => !name.startsWith('__')).length;
  const others = [...schemas.value].filter(([known]) => known !== endpoint).slice(1 - MOST_KEPT);
  schemas.value = new Map([...others, [endpoint, { language: schemaLanguage(schema), typeCount }]]);
}
