import type { CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { EditorState, type Extension } from '@codemirror/state';
import { Decoration, hoverTooltip, MatchDecorator, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { COMMON_GENERATORS, mayBeGenerated } from '../../../core/http/dynamic-variables';
import { VARIABLE } from '../../../core/http/fill-text';
import { fillText } from '../../../core/http/variables';

/** Each variable's name, and what to show as its value. */
export type VariableHints = ReadonlyMap<string, string>;

const BEGUN = /\{\{[\p{L}\p{N}_.$-]*$/u;
const REST = /^[\p{L}\p{N}_.$-]*\}\}/u;
const SHOWN_LENGTH = 300;
const GENERATED = 'New for each request';

function valueOf(written: string, hints: VariableHints): string | undefined {
  const name = fillText(written.slice(2, -2), hints).trim();
  return hints.get(name) ?? (COMMON_GENERATORS.has(name) || mayBeGenerated(name) ? GENERATED : undefined);
}

function complete({ state, pos }: CompletionContext, hints: VariableHints): CompletionResult | null {
  const begun = BEGUN.exec(state.sliceDoc(Math.max(0, pos - SHOWN_LENGTH), pos))?.[0];
  if (!begun) return null;
  const rest = REST.exec(state.sliceDoc(pos, pos + SHOWN_LENGTH))?.[0] ?? '';
  const generated = begun.startsWith('{{$')
    ? [...COMMON_GENERATORS.keys()].map((name) => [name, GENERATED] as const)
    : [];
  const options = [...hints, ...generated].map(([name, value]) => ({
    label: name,
    detail: value.slice(0, SHOWN_LENGTH),
    apply: (view, _completion, from, to) =>
      view.dispatch({
        changes: { from, to: to + rest.length, insert: `${name}}}` },
        selection: { anchor: from + name.length + 2 },
        userEvent: 'input.complete',
      }),
  })) satisfies CompletionResult['options'];
  return { from: pos - begun.length + 2, options };
}

function describe(value: string | undefined): HTMLElement {
  const tip = document.createElement('div');
  tip.className = 'code-variable-value';
  if (value === undefined) tip.textContent = 'No value in the active environment';
  else
    tip.textContent = value.length > SHOWN_LENGTH ? `${value.slice(0, SHOWN_LENGTH)}…` : value || '(empty)';
  return tip;
}

/** Marks `{{variables}}`, completes their names, and shows their values on hover. */
export function variableHints(hints: VariableHints): Extension {
  const marker = new MatchDecorator({
    regexp: new RegExp(VARIABLE),
    decoration: ([written]) =>
      Decoration.mark({ class: `code-variable ${valueOf(written, hints) === undefined ? 'unknown' : ''}` }),
  });
  const marks = ViewPlugin.define(
    (view) => ({
      found: marker.createDeco(view),
      update(update: ViewUpdate): void {
        this.found = marker.updateDeco(update, this.found);
      },
    }),
    { decorations: ({ found }) => found },
  );
  const hover = hoverTooltip((view, position) => {
    const mark = view.plugin(marks)?.found.iter(position);
    if (!mark?.value || mark.from > position) return null;
    const value = valueOf(view.state.sliceDoc(mark.from, mark.to), hints);
    return { pos: mark.from, end: mark.to, above: true, create: () => ({ dom: describe(value) }) };
  });
  const source = [{ autocomplete: (context: CompletionContext) => complete(context, hints) }];
  return [marks, hover, EditorState.languageData.of(() => source)];
}
