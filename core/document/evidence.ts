/** A verdict is given on no more characters than this. */
export const EVIDENCE_LENGTH = 1 << 16;
