// What a page and its script worker say to each other. Requests and cookies are in Postman's format.
import type { Header } from '../http/request';

/** In order of force, weakest first. The row of a data file stands between the last two. */
export const SCOPE_NAMES = ['globals', 'collectionVariables', 'environment', '_variables'] as const;
export type ScopeName = (typeof SCOPE_NAMES)[number];

export interface ScriptResponse {
  status: number;
  reason: string;
  headers: Header[];
  totalMs: number;
  body: Blob;
  cookies: object[];
}

export interface ScriptOrder {
  phase: 'prerequest' | 'test';
  code: string;
  /** The name of the collection, folder or request that has the script. */
  owner: string;
  /** `path` has the names from the collection down to the request. */
  item: { id: string; path: string[] };
  iteration: number;
  iterations: number;
  scopes: Record<ScopeName, [name: string, value: unknown][]>;
  /** The digits of those variables whose values are rounded. */
  exact: string[];
  data: Record<string, unknown>;
  request: object;
  cookies: object[];
  response?: ScriptResponse;
}

export interface VariableChange {
  scope: ScopeName;
  name: string;
  /** Missing if the variable was removed. */
  value?: unknown;
  /** The digits that the server sent, where `value` is that number rounded. */
  exact?: string;
}

export interface Fault {
  message: string;
  line?: number;
}

export type ScriptEntry =
  | { kind: 'test'; name: string; skipped: boolean; fault?: Fault }
  | { kind: 'log'; level: string; text: string }
  | { kind: 'error'; fault: Fault }
  | { kind: 'warning'; text: string };

export interface ScriptOutcome {
  changes: VariableChange[];
  /** As a pre-request script left it. */
  request?: unknown;
  /** A request's name or id. Null ends the iteration. */
  nextRequest?: string | null;
  skipsRequest?: boolean;
  /** It went over a limit. Nothing that it set is kept, and its worker must not be used again. */
  wasStopped?: boolean;
}

export type ScriptAnswer = { response: ScriptResponse } | { failure: string };

/** What a running script can ask of the page. */
export interface ScriptHost {
  report(entry: ScriptEntry): void;
  send(request: unknown): Promise<ScriptAnswer>;
}

export type ToScriptWorker =
  { type: 'run'; order: ScriptOrder } | { type: 'answer'; id: number; answer: ScriptAnswer };

export type FromScriptWorker =
  | { type: 'entry'; entry: ScriptEntry }
  | { type: 'request'; id: number; request: unknown }
  | { type: 'done'; outcome: ScriptOutcome };
