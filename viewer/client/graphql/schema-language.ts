import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import { EditorState, type Extension } from '@codemirror/state';
import { hoverTooltip } from '@codemirror/view';
import type { GraphQLSchema } from 'graphql';
import { describeName, suggestNames, type Documentation } from '../../../core/graphql/describe-name';
import { graphqlLanguage } from '../code/languages/graphql';
import type { CodeLanguage } from '../code/languages/language';

function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const created = Object.assign(document.createElement(tag), { className });
  created.append(...children);
  return created;
}

/** A description is the server's Markdown. It stays text. */
function showDocumentation({
  signature,
  description,
  deprecation,
  arguments: given,
}: Documentation): HTMLElement {
  const lines = [
    element('code', '', signature),
    deprecation && element('p', 'graphql-deprecation', `Deprecated: ${deprecation}`),
    description && element('p', '', description),
    ...given.map(({ name, description: text }) =>
      element('p', 'muted', element('code', '', name), ` ${text}`),
    ),
  ];
  return element('div', 'graphql-documentation', ...lines.filter(Boolean));
}

function complete(context: CompletionContext, schema: GraphQLSchema): CompletionResult | null {
  const { state, pos, explicit } = context;
  const begun = context.matchBefore(/\$?\w*/);
  const isWanted = explicit || Boolean(context.matchBefore(/[\w$(@]/));
  const isProse = /^(?:Comment|StringValue)$/.test(syntaxTree(state).resolveInner(pos, -1).name);
  if (!begun || !isWanted || isProse || context.matchBefore(/\{\{[^{}\s]*/)) return null;
  const query = state.doc.toString();
  const options = suggestNames(schema, query, pos).map(({ label, detail, isDeprecated }): Completion => ({
    label,
    detail: isDeprecated ? `${detail} (deprecated)` : detail,
    boost: isDeprecated || label.startsWith('__') ? -50 : 0,
    info() {
      const documentation = describeName(schema, query.slice(0, begun.from) + label, begun.from);
      return documentation ? showDocumentation(documentation) : null;
    },
  }));
  return { from: begun.from, options, validFor: /^\$?\w*$/ };
}

function hoverDocumentation(schema: GraphQLSchema): Extension {
  return hoverTooltip(({ state }, position) => {
    const word = state.wordAt(position);
    const documentation = word && describeName(schema, state.doc.toString(), word.from);
    if (!documentation) return null;
    return { pos: word.from, end: word.to, create: () => ({ dom: showDocumentation(documentation) }) };
  });
}

/** GraphQL that is completed, checked and explained by a schema. */
export function schemaLanguage(schema: GraphQLSchema): CodeLanguage {
  const plain = graphqlLanguage(schema);
  const source = [{ autocomplete: (context: CompletionContext) => complete(context, schema) }];
  return {
    ...plain,
    extension: [plain.extension, hoverDocumentation(schema), EditorState.languageData.of(() => source)],
  };
}
