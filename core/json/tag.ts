/** A node's place in the index, in document order. The root is 0. */
export type NodeId = number;
export type ByteOffset = number;

export const Kind = {
  Object: 0,
  Array: 1,
  /** The bracket that ends a container that is not empty. It has a row, but is no value. */
  Close: 2,
  String: 3,
  /** Also `NaN` and `Infinity`, which a notice points out. */
  Number: 4,
  Boolean: 5,
  Null: 6,
  /** A bad line in a list of records. As a value it counts as the string of its text. */
  Invalid: 7,
} as const;
export type Kind = (typeof Kind)[keyof typeof Kind];

// A tag is 32 bits. From the lowest: kind (3), flags (3), depth (14), span (12).
export const KIND_MASK = 0b111;
export const HAS_KEY = 1 << 3;
/** The key or value must be decoded: its bytes between the quotes are not its text. */
export const ESCAPED = 1 << 4;
export const UNICODE_ESCAPED = 1 << 5;
export const DEPTH_SHIFT = 6;
const DEPTH_MASK = 0x3fff;
/** The span is the number of rows between a bracket and its partner, or 0 for a value of one row. */
export const SPAN_SHIFT = 20;
/** The span of a container that is this long or longer, or not closed yet. */
export const FAR = 0xfff;

export const MAX_DEPTH = 10_000;
export const MAX_BYTES = 2 ** 30;

export const depthOf = (tag: number): number => (tag >>> DEPTH_SHIFT) & DEPTH_MASK;
export const closes = (tag: number): boolean => (tag & KIND_MASK) === Kind.Close;
/** True for a container with children. */
export const opens = (tag: number): boolean => (tag & KIND_MASK) <= Kind.Array && tag >>> SPAN_SHIFT !== 0;
