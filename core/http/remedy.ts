import * as v from 'valibot';

/** What the user can do, with one click, about a send that failed. */
export const remedySchema = v.variant('kind', [
  v.object({ kind: v.literal('grant-access'), origins: v.array(v.string()) }),
  v.object({ kind: v.literal('open-in-workbench') }),
]);
export type Remedy = v.InferOutput<typeof remedySchema>;

export class RemediableError extends Error {
  constructor(
    message: string,
    readonly remedy: Remedy,
  ) {
    super(message);
  }
}

export const remedyOf = (error: unknown): Remedy | undefined =>
  error instanceof RemediableError ? error.remedy : undefined;
