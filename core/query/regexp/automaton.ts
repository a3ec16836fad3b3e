import type { Effort } from './effort';
import type { Pattern } from './parse-pattern';

const MOST_PARTS = 20_000;
/** How many steps the remembered states may hold between them. */
const MEMORY = 500_000;
/** About a second. */
const MOST_EFFORT_A_TEXT = 30_000_000;

/** A place in the pattern. One that `accepts` takes a character; the others are passed for free. */
interface Step {
  id: number;
  accepts?: (codePoint: number) => boolean;
  anchor?: 'start' | 'end';
  next: Step[];
}

/** All the places at which the text so far can have arrived. */
interface State {
  steps: Step[];
  hasMatched: boolean;
  matchesAtEnd?: boolean;
  after: Map<number, State>;
}

/**
 * Matches by following every way through a pattern at once, and remembers the sets of places it has met. It reads
 * each character once, so `(a*)*b` is as quick as `ab`, where a backtracking engine would never return.
 */
export class Automaton {
  private stepCount = 0;
  private partCount = 0;
  private readonly last = this.step([]);
  private readonly first: Step;
  private readonly states = new Map<string, State>();
  private remembered = 0;
  private initial: State | undefined;
  private spent = 0;

  constructor(
    pattern: Pattern,
    private readonly mode: 'match' | 'search',
    private readonly effort: Effort,
  ) {
    this.first = this.build(pattern, this.last);
    effort.spend(8 * this.partCount);
  }

  test(text: string): boolean {
    if (text === '') return this.reachable([this.first], true, true).includes(this.last);
    const isSearch = this.mode === 'search';
    this.spent = 0;
    let state = (this.initial ??= this.stateOf(this.reachable([this.first], true, false)));
    for (let at = 0; at < text.length;) {
      if (isSearch && state.hasMatched) return true;
      if (state.steps.length === 0) return false;
      const codePoint = text.codePointAt(at)!;
      at += codePoint > 0xffff ? 2 : 1;
      state = state.after.get(codePoint) ?? this.advance(state, codePoint);
    }
    return (state.matchesAtEnd ??= this.reachable([...state.steps], false, true).includes(this.last));
  }

  private step(next: Step[], more?: Partial<Step>): Step {
    return { id: this.stepCount++, next, ...more };
  }

  /** The first step of a pattern that goes on with `next`. */
  private build(pattern: Pattern, next: Step): Step {
    if (++this.partCount > MOST_PARTS)
      throw new Error('This regular expression is too large. Use smaller counts in { }.');
    switch (pattern.type) {
      case 'character':
        return this.step([next], { accepts: pattern.accepts });
      case 'start':
      case 'end':
        return this.step([next], { anchor: pattern.type });
      case 'sequence':
        return pattern.parts.reduceRight((rest, part) => this.build(part, rest), next);
      case 'choice':
        return this.step(pattern.parts.map((part) => this.build(part, next)));
      case 'repeat': {
        const { part, least, most } = pattern;
        let rest = this.step([next]);
        if (most === Infinity) rest.next.push(this.build(part, rest));
        else for (let count = least; count < most; count++) rest = this.step([this.build(part, rest), next]);
        for (let count = 0; count < least; count++) rest = this.build(part, rest);
        return rest;
      }
    }
  }

  /** Passes the free steps, and gives those that wait for a character or for the end. */
  private reachable(pending: Step[], isAtStart: boolean, isAtEnd: boolean): Step[] {
    const seen = new Set<Step>();
    const waiting: Step[] = [];
    for (let step = pending.pop(); step; step = pending.pop()) {
      if (seen.has(step)) continue;
      seen.add(step);
      if (step.accepts || step === this.last || (step.anchor === 'end' && !isAtEnd)) waiting.push(step);
      else if (step.anchor !== 'start' || isAtStart) pending.push(...step.next);
    }
    this.spent += 4 * seen.size;
    this.effort.spend(4 * seen.size);
    return waiting;
  }

  private advance(state: State, codePoint: number): State {
    if (this.spent > MOST_EFFORT_A_TEXT)
      throw new Error('This regular expression takes too long on a string here. Try a simpler pattern.');
    const next = state.steps.flatMap((step) => (step.accepts?.(codePoint) ? step.next : []));
    if (this.mode === 'search') next.push(this.first);
    const after = this.stateOf(this.reachable(next, false, false));
    state.after.set(codePoint, after);
    return after;
  }

  private stateOf(steps: Step[]): State {
    if ((this.remembered += steps.length + 1) > MEMORY) {
      this.states.clear();
      this.initial = undefined;
      this.remembered = 0;
    }
    const name = Uint32Array.from(steps, ({ id }) => id)
      .sort()
      .join();
    const state = this.states.get(name) ?? { steps, hasMatched: steps.includes(this.last), after: new Map() };
    this.states.set(name, state);
    return state;
  }
}
