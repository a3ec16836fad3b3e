// The kernel's memory. It is small enough to stay in the processor's cache.

/** Bytes of the document that the kernel sees at a time. They are followed by `PADDING` zeros. */
export const WINDOW = 1 << 16;
export const PADDING = 32;
export const MOST_ROWS = 1 << 13;

/** The window starts at address 0. These two have a bit for each of its bytes. */
export const TEXT_ENDS = WINDOW + PADDING;
export const DIGIT_ENDS = TEXT_ENDS + WINDOW / 8 + PADDING;

/** The rest are arrays of 32-bit words. */
export const OFFSETS = DIGIT_ENDS + WINDOW / 8 + PADDING;
export const TAGS = OFFSETS + 4 * MOST_ROWS;
/** The rows that opened a container which is not closed yet, counted from the first row of the call. */
export const OPEN = TAGS + 4 * MOST_ROWS;
/** Where reading stopped, and how many containers are in `OPEN`. */
export const STOP = OPEN + 4 * MOST_ROWS;
export const MEMORY_BYTES = STOP + 8;
