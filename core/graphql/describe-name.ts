import { getNamedType, type GraphQLArgument, type GraphQLSchema, type GraphQLType } from 'graphql';
import {
  getAutocompleteSuggestions,
  getContextAtPosition,
  GraphQLDocumentMode,
  Position,
} from 'graphql-language-service';
import { maskVariables } from './find-faults';

/** What the schema says of a field, an argument, a type or a value. */
export interface Documentation {
  /** As the schema would write it: `product(id: ID!): Product`. */
  signature: string;
  description: string;
  deprecation: string;
  arguments: { name: string; description: string }[];
}

interface Documented {
  name: string;
  description?: string | null;
  deprecationReason?: string | null;
  type?: GraphQLType | null;
  args?: readonly GraphQLArgument[];
}

function documentationOf(
  { name, description, deprecationReason, type, args = [] }: Documented,
  owner = '',
): Documentation {
  const list = args.map((argument) => `${argument.name}: ${String(argument.type)}`).join(', ');
  return {
    signature: `${owner}${name}${list && `(${list})`}${type ? `: ${type.toString()}` : ''}`,
    description: description ?? '',
    deprecation: deprecationReason ?? '',
    arguments: args.flatMap((argument) =>
      argument.description ? { name: argument.name, description: argument.description } : [],
    ),
  };
}

function positionAt(text: string, index: number): Position {
  const lines = text.slice(0, index).split('\n');
  return new Position(lines.length - 1, lines.at(-1)?.length ?? 0);
}

/** For the name that starts at `index`. The query need not be whole. */
export function describeName(schema: GraphQLSchema, query: string, index: number): Documentation | undefined {
  const context = getContextAtPosition(maskVariables(query), positionAt(query, index + 1), schema);
  if (!context) return undefined;
  const { typeInfo, token } = context;
  const { fieldDef, parentType, argDef, enumValue, directiveDef, objectFieldDefs } = typeInfo;
  const named = (known: Documented | null | undefined, owner?: string): Documentation | undefined =>
    known?.name === token.string ? documentationOf(known, owner) : undefined;
  switch (token.state.kind as string) {
    case 'Field':
    case 'AliasedField':
      return named(fieldDef, `${getNamedType(parentType)?.name}.`);
    case 'ObjectField':
      return named(objectFieldDefs?.[token.string]);
    case 'Argument':
      return named(argDef);
    case 'EnumValue':
      return named(enumValue);
    case 'Directive':
      return named(directiveDef, '@');
    case 'NamedType':
      return named(schema.getType(token.string));
    default:
      return undefined;
  }
}

export interface Suggestion {
  label: string;
  /** Its type. */
  detail: string;
  isDeprecated: boolean;
}

/** What may stand at `index`. */
export function suggestNames(schema: GraphQLSchema, query: string, index: number): Suggestion[] {
  const found = getAutocompleteSuggestions(
    schema,
    maskVariables(query),
    positionAt(query, index),
    undefined,
    undefined,
    {
      mode: GraphQLDocumentMode.EXECUTABLE,
    },
  );
  return found.map(({ label, detail = '', isDeprecated }) => ({
    label,
    detail,
    isDeprecated: Boolean(isDeprecated),
  }));
}
