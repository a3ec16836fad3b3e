/** The values of each iteration of a run. */
export interface DataTable {
  columns: string[];
  rows: Record<string, unknown>[];
  /** What was guessed or left out. */
  notes: string[];
}
