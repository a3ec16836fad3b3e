import * as bits from './tag-bits';
import { DEPTH_MASK, DEPTH_SHIFT, KIND_MASK, SPAN_SHIFT } from './tag-bits';

export { DEPTH_SHIFT, ESCAPED, FAR, HAS_KEY, KIND_MASK, SPAN_SHIFT, UNICODE_ESCAPED } from './tag-bits';

/** A node's place in the index, in document order. The root is 0. */
export type NodeId = number;
export type ByteOffset = number;

export const Kind = {
  Object: bits.OBJECT,
  Array: bits.ARRAY,
  /** The bracket that ends a container that is not empty. It has a row, but is no value. */
  Close: bits.CLOSE,
  String: bits.STRING,
  /** Also `NaN` and `Infinity`, which a notice points out. */
  Number: bits.NUMBER,
  Boolean: bits.BOOLEAN,
  Null: bits.NULL,
  /** A bad line in a list of records. As a value it counts as the string of its text. */
  Invalid: bits.INVALID,
} as const;
export type Kind = (typeof Kind)[keyof typeof Kind];

export const MAX_DEPTH = 10_000;
export const MAX_BYTES = 2 ** 30;

export const depthOf = (tag: number): number => (tag >>> DEPTH_SHIFT) & DEPTH_MASK;
export const closes = (tag: number): boolean => (tag & KIND_MASK) === Kind.Close;
/** True for a container with children. */
export const opens = (tag: number): boolean => (tag & KIND_MASK) <= Kind.Array && tag >>> SPAN_SHIFT !== 0;
