import { graphqlLanguageSupport } from 'cm6-graphql';
import { GraphQLError, parse } from 'graphql';
import { replaceVariables } from '../../../../core/http/variables';
import type { CodeFault, CodeLanguage } from './language';

function findFault(text: string): CodeFault | undefined {
  // A name is valid wherever a variable is likely to stand, and one as long keeps every position.
  const masked = replaceVariables(text, (written) => 'x'.repeat(written.length));
  try {
    if (!/^[\sx]*$/.test(masked)) parse(masked, { noLocation: true });
    return undefined;
  } catch (error) {
    if (!(error instanceof GraphQLError)) return undefined;
    const { line = 1, column = 1 } = error.locations?.[0] ?? {};
    const cause = error.message.replace('Syntax Error: ', '').replace('<EOF>', 'the end');
    return { index: error.positions?.[0] ?? 0, message: `Line ${line}, column ${column}: ${cause}` };
  }
}

export const language: CodeLanguage = { extension: graphqlLanguageSupport(), findFault };
