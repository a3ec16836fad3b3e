import { javascript } from '@codemirror/lang-javascript';
import { getLineInfo, parse } from 'acorn';
import type { CodeFault, CodeLanguage } from './language';

function findFault(text: string): CodeFault | undefined {
  try {
    // A script runs as the body of a function.
    parse(text, { ecmaVersion: 'latest', allowReturnOutsideFunction: true, allowAwaitOutsideFunction: true });
    return undefined;
  } catch (error) {
    if (!(error instanceof SyntaxError && 'pos' in error && typeof error.pos === 'number')) return undefined;
    const { line, column } = getLineInfo(text, error.pos);
    const cause = error.message.replace(/ \(\d+:\d+\)$/, '');
    return { index: error.pos, message: `Line ${line}, column ${column + 1}: ${cause}.` };
  }
}

export const language: CodeLanguage = { extension: javascript(), findFault };
