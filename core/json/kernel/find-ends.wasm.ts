function fits(bytes: v128, ignored: i32, expected: i32): v128 {
  return i8x16.eq(v128.or(bytes, i8x16.splat(i8(ignored))), i8x16.splat(i8(expected)));
}

/**
 * The first place from `start` to `lastStart` whose byte fits the first probe, while the byte `gap` further on fits
 * the last. Otherwise some place past `lastStart`.
 */
export function findEnds(
  start: i32,
  lastStart: i32,
  gap: i32,
  firstIgnored: i32,
  firstExpected: i32,
  lastIgnored: i32,
  lastExpected: i32,
): i32 {
  for (let at = start; at <= lastStart; at += 16) {
    const first = fits(v128.load(at), firstIgnored, firstExpected);
    const found = i8x16.bitmask(v128.and(first, fits(v128.load(at + gap), lastIgnored, lastExpected)));
    if (found !== 0) return at + ctz(found);
  }
  return lastStart + 1;
}
