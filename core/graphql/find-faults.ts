import {
  GraphQLError,
  Kind,
  parse,
  validate,
  type ASTNode,
  type DocumentNode,
  type GraphQLSchema,
} from 'graphql';
import { VARIABLE } from '../http/fill-text';

export interface QueryFault {
  index: number;
  length: number;
  message: string;
}

/** Comparing fields takes quadratic time, and this runs on each key. */
const LONGEST_VALIDATED = 20_000;

/** A name is valid wherever a `{{variable}}` is likely to stand, and one as long keeps every position. */
export const maskVariables = (text: string): string =>
  text.replace(VARIABLE, (written) => 'x'.repeat(written.length));

/** The name where a node has one, since a field reaches to the end of its selections. */
function placeOf(
  node: ASTNode | undefined,
  { positions }: GraphQLError,
): Pick<QueryFault, 'index' | 'length'> {
  const place = (node && 'name' in node && node.kind !== Kind.VARIABLE && node.name?.loc) || node?.loc;
  return place
    ? { index: place.start, length: place.end - place.start }
    : { index: positions?.[0] ?? 0, length: 1 };
}

function describe(error: GraphQLError): QueryFault {
  const { line = 1, column = 1 } = error.locations?.[0] ?? {};
  const cause = error.message.replace('Syntax Error: ', '').replace('<EOF>', 'the end');
  return { ...placeOf(error.nodes?.[0], error), message: `Line ${line}, column ${column}: ${cause}` };
}

/** The library lets an operation of a kind that the schema lacks pass. */
function missingRoots(document: DocumentNode, schema: GraphQLSchema): GraphQLError[] {
  return document.definitions.flatMap((node) =>
    node.kind === Kind.OPERATION_DEFINITION && !schema.getRootType(node.operation)
      ? new GraphQLError(`The schema has no ${node.operation}s.`.replace('querys', 'queries'), {
          nodes: node,
        })
      : [],
  );
}

/** Faults of syntax, and with a schema all that its server would refuse. What a `{{variable}}` holds is not judged. */
export function findQueryFaults(text: string, schema?: GraphQLSchema): QueryFault[] {
  const masked = maskVariables(text);
  if (/^[\sx]*$/.test(masked.replace(/#.*/g, ''))) return [];
  try {
    const document = parse(masked);
    if (!schema || text.length > LONGEST_VALIDATED) return [];
    const faults = [...missingRoots(document, schema), ...validate(schema, document)].map(describe);
    const isWritten = ({ index, length }: QueryFault): boolean =>
      text.startsWith(masked.slice(index, index + length), index);
    return faults.filter(isWritten).sort((one, other) => one.index - other.index);
  } catch (error) {
    return error instanceof GraphQLError ? [describe(error)] : [];
  }
}
