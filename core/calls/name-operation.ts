/** A longer body is not parsed just for its name. */
export const LONGEST_NAMED_BODY = 500_000;
const LONGEST_NAME = 100;
const NAMES_IN_A_BATCH = 3;

const STRINGS_AND_COMMENTS = /"""[^]*?"""|"(?:[^"\\\n]|\\.)*"|#.*/g;
const STARTS_AS_GRAPHQL = /^\s*(?:\{\s*\w|(?:query|mutation|subscription|fragment)\b[^{]*\{)/;
const OPERATION_HEAD = /^\s*(?:(?:query|mutation|subscription)\b\s*(\w*)|$)/;
const FIRST_FIELD = /^\s*(?:\w+\s*:\s*)?([A-Z_a-z]\w*)\b(?!\s*:)/;
/** An upload carries its operation in this part of a multipart form. */
const OPERATIONS_PART = /; name="operations"\r\n(?:.+\r\n)*\r\n([^]*?)\r\n--/;

/** The name of a document's first operation, or the first field of one that has none. */
function nameInDocument(document: string): string | undefined {
  const text = document.replace(STRINGS_AND_COMMENTS, ' ');
  if (!STARTS_AS_GRAPHQL.test(text)) return undefined;
  let [depth, definitionAt] = [0, 0];
  for (const { 0: bracket, index } of text.matchAll(/[{}()]/g)) {
    const head = depth === 0 && bracket === '{' && OPERATION_HEAD.exec(text.slice(definitionAt, index));
    if (head) return head[1] || FIRST_FIELD.exec(text.slice(index + 1))?.[1];
    depth += '{('.includes(bracket) ? 1 : -1;
    if (depth === 0 && bracket === '}') definitionAt = index + 1;
  }
  return undefined;
}

function nameOfMessage(message: unknown): string | undefined {
  if (typeof message !== 'object' || message === null) return undefined;
  const { method, operationName, query } = message as Record<string, unknown>;
  const isRpc = 'jsonrpc' in message || ('params' in message && 'id' in message);
  if (isRpc && typeof method === 'string') return method;
  // A persisted query has a name and a hash, but no text.
  const isGraphql = ['query', 'variables', 'extensions'].some((member) => member in message);
  if (isGraphql && operationName && typeof operationName === 'string') return operationName;
  return typeof query === 'string' ? nameInDocument(query) : undefined;
}

function namesInBody(body: string): (string | undefined)[] {
  const json = body.startsWith('--') ? (OPERATIONS_PART.exec(body)?.[1] ?? '') : body;
  try {
    return [JSON.parse(json) as unknown].flat().map(nameOfMessage);
  } catch {
    return [nameInDocument(body) ?? nameInPairs(body)];
  }
}

const nameInPairs = (pairs: string): string | undefined =>
  nameOfMessage(Object.fromEntries(new URLSearchParams(pairs)));

/** What a GraphQL or JSON-RPC call does. All such calls of an app share one URL. */
export function nameOperation(url: string, body = ''): string | undefined {
  const inBody = body && body.length <= LONGEST_NAMED_BODY ? namesInBody(body).filter(Boolean) : [];
  const names = inBody.length > 0 ? inBody : [nameInPairs(/\?([^#]*)/.exec(url)?.[1] ?? '')];
  const more = names.length > NAMES_IN_A_BATCH ? ` +${names.length - NAMES_IN_A_BATCH}` : '';
  return names.slice(0, NAMES_IN_A_BATCH).join(', ').slice(0, LONGEST_NAME) + more || undefined;
}
