import {
  buildClientSchema,
  getIntrospectionQuery,
  type GraphQLSchema,
  type IntrospectionQuery,
} from 'graphql';
import * as v from 'valibot';
import { describeError } from '../describe-error';
import type { RequestDraft } from '../http/request';

const LONGEST_QUOTE = 300;
const answerSchema = v.object({
  data: v.object({ __schema: v.looseObject({ types: v.array(v.unknown()) }) }),
});
const refusalSchema = v.union([
  v.pipe(
    v.object({ errors: v.looseTuple([v.object({ message: v.string() })]) }),
    v.transform(({ errors }) => errors[0]),
  ),
  v.object({ message: v.string() }),
]);

/** Asks the request's server for its schema, with the request's headers and auth. */
export function introspectionRequest(request: RequestDraft): RequestDraft {
  return {
    ...request,
    method: 'POST',
    headers: request.headers.filter(({ name }) => !/^content-(?:type|length|encoding)$/i.test(name.trim())),
    body: {
      kind: 'graphql',
      query: getIntrospectionQuery(),
      variables: '',
      operationName: 'IntrospectionQuery',
    },
  };
}

function parseIfJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Throws an error that says what the server answered instead. */
export function readIntrospection(status: number, body: string): GraphQLSchema {
  const json = parseIfJson(body);
  if (!v.is(answerSchema, json)) {
    const refusal = v.safeParse(refusalSchema, json);
    if (refusal.success)
      throw new Error(`The server answered ${status}: ${refusal.output.message.slice(0, LONGEST_QUOTE)}`);
    throw new Error(`The server answered ${status}, with no schema. Check the URL and the auth.`);
  }
  try {
    // Real schemas break the rules in small ways, and can still be used.
    return buildClientSchema(json.data as unknown as IntrospectionQuery, { assumeValid: true });
  } catch (cause) {
    throw new Error(`The server's schema is damaged. ${describeError(cause).slice(0, LONGEST_QUOTE)}`, {
      cause,
    });
  }
}
