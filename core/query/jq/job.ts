export interface JqJob {
  filter: string;
  input: Uint8Array<ArrayBuffer>[];
  /** The filter runs once, and asks for its input with `inputs`. Otherwise it runs for each value of the input. */
  readsInputs: boolean;
  /** jq is stopped once it has printed more than either. */
  mostBytes: number;
  mostValues: number;
}

export interface JqNews {
  /** What jq has printed since the last news, with a comma before each value. */
  values: Uint8Array<ArrayBuffer>;
  /** Both are totals. */
  count: number;
  bytesRead: number;
}

export interface JqEnd {
  exitCode: number;
  /** It printed too much. */
  isCut: boolean;
  /** Only its start. */
  stderr: string;
  errorCount: number;
}

/** Starts jq on a job. It rejects with `TooLargeForJq` if jq runs out of memory. */
export type RunJq = (job: JqJob, hear: (news: JqNews) => void, patienceMs?: number) => Promise<JqEnd>;

export class TooLargeForJq extends Error {}
export class JqIsStuck extends Error {}
