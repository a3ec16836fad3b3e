import type { SchemaVerdict } from '../schema/check-response';

export interface CheckResult {
  /** What was looked at: "Status", "$.id". */
  subject: string;
  passed: boolean;
  expected: string;
  actual: string;
  /** Why the check could not be made. */
  failure?: string;
}

export interface Captured {
  variable: string;
  /** Missing if the capture failed, and `failure` then says why. */
  value?: string;
  failure?: string;
}

/** What a step's checks and captures made of one response. */
export interface StepReport {
  checks: CheckResult[];
  captured: Captured[];
  /** For a request that came from an API description. */
  schema?: SchemaVerdict;
}
