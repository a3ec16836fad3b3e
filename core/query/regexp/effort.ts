/** About a millisecond, in units of looking at one row. */
const A_STEP = 1 << 14;

/** Counts work of any kind, so that a query pauses as often over a few huge values as over many small ones. */
export class Effort {
  private sincePause = 0;

  spend(rows: number): void {
    this.sincePause += rows;
  }

  spendOnText(length: number): void {
    this.sincePause += length >>> 4;
  }

  /** Spends one unit. True when it is time to yield. */
  isDue(): boolean {
    if (++this.sincePause < A_STEP) return false;
    this.sincePause = 0;
    return true;
  }
}
