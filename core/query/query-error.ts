/** A fault at one place in a query's text. The message names the column, for callers that can only show text. */
export class QueryError extends Error {
  /** `offset` counts UTF-16 units from 0. */
  constructor(
    readonly reason: string,
    readonly offset: number,
  ) {
    super(`Column ${offset + 1}: ${reason}`);
  }
}
