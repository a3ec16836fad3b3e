// A tag is 32 bits. From the lowest: kind (3), flags (3), depth (14), span (12).
// Only plain numbers stand here, because the kernel's compiler reads this file too.
export const KIND_MASK = 0b111;
export const HAS_KEY = 1 << 3;
/** The key or value must be decoded: its bytes between the quotes are not its text. */
export const ESCAPED = 1 << 4;
export const UNICODE_ESCAPED = 1 << 5;
export const DEPTH_SHIFT = 6;
export const DEPTH_MASK = 0x3fff;
/** The span is the number of rows between a bracket and its partner, or 0 for a value of one row. */
export const SPAN_SHIFT = 20;
/** The span of a container that is this long or longer, or not closed yet. */
export const FAR = 0xfff;

export const OBJECT = 0;
export const ARRAY = 1;
export const CLOSE = 2;
export const STRING = 3;
export const NUMBER = 4;
export const BOOLEAN = 5;
export const NULL = 6;
export const INVALID = 7;
