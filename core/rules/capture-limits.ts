/** The rest of a longer body is not kept. */
export const MAX_CAPTURED_BODY_BYTES = 2_000_000;

/** Beyond either of these, a recording drops its oldest calls. */
export const MAX_RECORDED_CALLS = 1000;
export const MAX_RECORDING_BYTES = 50_000_000;
