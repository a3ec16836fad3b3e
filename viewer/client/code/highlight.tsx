import type { ComponentChild } from 'preact';
import Prism from 'prismjs';
import 'prismjs/components/prism-json';
import type { TextLanguage } from '../../../core/http/body-kind';
import './highlight.css';

// Prism would otherwise rewrite the page's own <code> elements on the next frame.
Prism.manual = true;

type Language = TextLanguage | 'json';

function renderTokens(tokens: Prism.TokenStream): ComponentChild {
  if (typeof tokens === 'string') return tokens;
  if (Array.isArray(tokens)) return tokens.map(renderTokens);
  return <span class={`syntax-${tokens.type}`}>{renderTokens(tokens.content)}</span>;
}

/** Text as coloured spans. It takes about half a millisecond a kilobyte, so callers keep the text short. */
export function highlight(text: string, language: Language): ComponentChild {
  const grammar = Prism.languages[language];
  return grammar ? renderTokens(Prism.tokenize(text, grammar)) : text;
}
