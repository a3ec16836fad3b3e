/** A `Response` with one of these statuses cannot be given a body. */
export const BODILESS_STATUSES = [204, 205, 304];
