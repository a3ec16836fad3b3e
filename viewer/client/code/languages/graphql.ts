import { graphqlLanguageSupport } from 'cm6-graphql';
import type { GraphQLSchema } from 'graphql';
import { findQueryFaults } from '../../../../core/graphql/find-faults';
import type { CodeLanguage } from './language';

export function graphqlLanguage(schema?: GraphQLSchema): CodeLanguage {
  return {
    extension: graphqlLanguageSupport(),
    findFault(text) {
      const [first, ...others] = findQueryFaults(text, schema);
      return first && { ...first, others };
    },
  };
}

export const language = graphqlLanguage();
