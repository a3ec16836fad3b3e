/** RFC 9535's grammar, after parsing and checking. */
export interface Query {
  /** It starts at `@`, not at `$`. */
  isRelative: boolean;
  segments: Segment[];
}

export interface Segment {
  descends: boolean;
  selectors: Selector[];
}

export interface Slice {
  type: 'slice';
  start?: number;
  stop?: number;
  step?: number;
}

export type Selector =
  | { type: 'name'; name: string }
  | { type: 'index'; index: number }
  | { type: 'wildcard' }
  | Slice
  | { type: 'filter'; test: Test };

export const COMPARISONS = ['==', '!=', '<', '<=', '>', '>='] as const;
export type Comparison = (typeof COMPARISONS)[number];

export type Test =
  | { type: 'not'; test: Test }
  | { type: 'and' | 'or'; left: Test; right: Test }
  | { type: 'compare'; operator: Comparison; left: Operand; right: Operand }
  | { type: 'exists'; query: Query }
  | { type: 'match' | 'search'; text: Operand; pattern: Operand };

export type Literal = null | boolean | string | { number: string };

export type Operand =
  | { type: 'literal'; value: Literal }
  | { type: 'length'; of: Operand }
  | { type: 'count' | 'value'; query: Query };

/** The keys and positions of a query that can name one node at most. A negative position counts from the end. */
export function singularSteps({ segments }: Query): (string | number)[] | undefined {
  const steps: (string | number)[] = [];
  for (const { descends, selectors } of segments) {
    const only = !descends && selectors.length === 1 ? selectors[0] : undefined;
    if (only?.type === 'name') steps.push(only.name);
    else if (only?.type === 'index') steps.push(only.index);
    else return undefined;
  }
  return steps;
}
