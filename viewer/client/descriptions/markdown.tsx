import { marked } from 'marked';
import { createElement, type ComponentChild, type JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import './markdown.css';

/** Parsing more than this could hold up the page. */
const LONGEST_RENDERED = 200_000;

const KEPT = new Set(
  'p br hr ul ol li dl dt dd blockquote pre code kbd b strong i em del s sub sup table thead tbody tr th td details summary div'.split(
    ' ',
  ),
);
/** Their content is no prose. Any other element gives way to its content. */
const DROPPED = new Set(['script', 'style', 'template', 'iframe', 'object', 'svg', 'title']);

function link(address: string | null, children: ComponentChild): ComponentChild {
  const url = URL.parse(address ?? '');
  if (!url || !/^(?:https?|mailto):$/.test(url.protocol)) return children;
  return (
    <a href={url.href} title={url.href} target="_blank" rel="noreferrer">
      {children}
    </a>
  );
}

/** Draws a node anew, with none of its attributes: nothing in the result can load, run or restyle anything. */
function redraw(node: Node): ComponentChild {
  if (node.nodeType === Node.TEXT_NODE) return node.textContent;
  if (!(node instanceof Element) || DROPPED.has(node.localName)) return undefined;
  const tag = node.localName;
  const children = Array.from(node.childNodes, redraw);
  if (tag === 'a') return link(node.getAttribute('href'), children);
  if (tag === 'input') return node.hasAttribute('checked') ? '☑' : '☐';
  if (tag === 'img') {
    const label = `[Image${node.getAttribute('alt') ? `: ${node.getAttribute('alt')}` : ''}]`;
    return node.closest('a') ? label : link(node.getAttribute('src'), label);
  }
  // The page has the first two levels.
  if (/^h[1-6]$/.test(tag)) return createElement(tag === 'h1' ? 'h3' : 'h4', null, children);
  const start = tag === 'ol' && Number(node.getAttribute('start'));
  return KEPT.has(tag) ? createElement(tag, start ? { start } : null, ...children) : children;
}

/** Descriptions often hold HTML, so Markdown goes through HTML too, in a parsed document that loads nothing. */
function draw(text: string): ComponentChild {
  const asWritten = <p class="markdown-plain">{text}</p>;
  if (text.length > LONGEST_RENDERED) return asWritten;
  try {
    return redraw(new DOMParser().parseFromString(marked.parse(text, { async: false }), 'text/html').body);
  } catch {
    // Nested too deeply.
    return asWritten;
  }
}

export function Markdown({ text }: { text: string }): JSX.Element {
  return <div class="markdown">{useMemo(() => draw(text), [text])}</div>;
}
