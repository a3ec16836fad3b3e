import type { Effort } from './effort';
import { Automaton } from './automaton';
import { parsePattern } from './parse-pattern';

/** Patterns can come from the document, a new one for each candidate. */
const MOST_KEPT = 16;

/** The regular expressions of one run of a query. */
export class Patterns {
  /** The first pattern that was no I-Regexp. The RFC has it match nothing, which a user needs to be told. */
  firstInvalid: string | undefined;
  private readonly kept = {
    match: new Map<string, Automaton | null>(),
    search: new Map<string, Automaton | null>(),
  };

  constructor(private readonly effort: Effort) {}

  test(mode: 'match' | 'search', source: string, text: string): boolean {
    const kept = this.kept[mode];
    let automaton = kept.get(source);
    if (automaton === undefined) {
      if (kept.size === MOST_KEPT) kept.clear();
      kept.set(source, (automaton = this.compile(mode, source)));
    }
    return automaton?.test(text) ?? false;
  }

  private compile(mode: 'match' | 'search', source: string): Automaton | null {
    try {
      return new Automaton(parsePattern(source), mode, this.effort);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      this.firstInvalid ??= source;
      return null;
    }
  }
}
