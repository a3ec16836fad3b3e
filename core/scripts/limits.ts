/** What one script may use. */
export interface ScriptLimits {
  /** Time spent running its code. */
  computeSeconds: number;
  /** Time from its start to its end, with its timers and requests. */
  totalSeconds: number;
  memoryBytes: number;
  requests: number;
  /** Tests, errors and lines of the console. */
  entries: number;
  /** The size of a response that it is given, and of anything that it hands back. */
  messageBytes: number;
}

const MEGABYTE = 1_000_000;

export const SCRIPT_LIMITS: ScriptLimits = {
  computeSeconds: 10,
  totalSeconds: 180,
  memoryBytes: 500 * MEGABYTE,
  requests: 100,
  entries: 10_000,
  messageBytes: 30 * MEGABYTE,
};
