import { deleteDB, openDB, type DBSchema, type IDBPDatabase } from 'idb';
import { LONGEST_NAMED_BODY, nameOperation } from '../../../../core/calls/name-operation';
import { base64Size, fromBase64 } from '../../../../core/http/base64';
import type { CallId, CallSummary, RecordedCall } from '../../../../core/rules/recorded-call';
import { MAX_RECORDED_CALLS, MAX_RECORDING_BYTES } from '../../../../core/rules/capture-limits';
import type { Report } from '../../../../core/rules/captured-call';

// Calls are on disk because a service worker's memory lasts 30 s. None outlives the browser's session, so
// this database is never upgraded, only deleted.
const DATABASE_NAME = 'verbatim-json-capture';

type Key = [tabId: number, id: CallId];

interface Row {
  /** The reporting document and its serial number, by which later reports find the row. */
  source: string;
  summary: CallSummary;
  bytes: number;
}

interface Stores extends DBSchema {
  rows: { key: Key; value: Row };
  calls: { key: Key; value: RecordedCall };
}

let opening: Promise<IDBPDatabase<Stores>> | undefined;
let lastTurn: Promise<unknown> = Promise.resolve();
let lastId: CallId = 0;
/** Each tab's rows by source, oldest first. */
const ledgers = new Map<number, Map<string, Row>>();

const rangeOf = (tabId: number): IDBKeyRange => IDBKeyRange.bound([tabId, 0], [tabId, Infinity]);

/** One at a time, so that a ledger and the database never disagree. */
function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  const turn = lastTurn.then(work);
  lastTurn = turn.catch(() => undefined);
  return turn;
}

function open(): Promise<IDBPDatabase<Stores>> {
  return (opening ??= openDB<Stores>(DATABASE_NAME, 1, {
    upgrade(database) {
      database.createObjectStore('rows');
      database.createObjectStore('calls');
    },
    terminated: () => (opening = undefined),
  }));
}

async function ledgerOf(tabId: number): Promise<Map<string, Row>> {
  const rows = ledgers.has(tabId) ? [] : await (await open()).getAll('rows', rangeOf(tabId));
  const ledger = ledgers.get(tabId) ?? new Map(rows.map((row) => [row.source, row]));
  ledgers.set(tabId, ledger);
  return ledger;
}

function toRow(source: string, id: CallId, { call, requestBody, responseBody }: RecordedCall): Row {
  const { api, method, url, acting, totalMs, failure, response } = call;
  const body = responseBody && {
    bytes: base64Size(responseBody.base64),
    cut: responseBody.fidelity === 'cut',
  };
  const sent = requestBody && base64Size(requestBody.base64) <= LONGEST_NAMED_BODY ? requestBody.base64 : '';
  const operation = nameOperation(url, new TextDecoder().decode(fromBase64(sent)));
  const [status, lacksBody] = [response?.status, body?.cut];
  return {
    source,
    summary: { id, api, method, url, operation, acting, totalMs, failure, status, body, lacksBody },
    bytes:
      JSON.stringify(call).length + (requestBody?.base64.length ?? 0) + (responseBody?.base64.length ?? 0),
  };
}

/** The oldest rows that must go for the rest to fit. */
function overflowOf(ledger: ReadonlyMap<string, Row>): Row[] {
  const rows = [...ledger.values()];
  let bytes = rows.reduce((sum, row) => sum + row.bytes, 0);
  return rows.filter((row, at) => {
    const overflows = rows.length - at > MAX_RECORDED_CALLS || bytes > MAX_RECORDING_BYTES;
    if (overflows) bytes -= row.bytes;
    return overflows;
  });
}

/** Adds a call or brings it up to date. Returns how many older calls it pushed out. */
export function storeReport(
  tabId: number,
  documentId: string,
  origin: string,
  report: Report,
): Promise<number> {
  return inTurn(async () => {
    const ledger = await ledgerOf(tabId);
    const source = `${documentId} ${report.serial}`;
    const known = ledger.get(source);
    // The rest of a call that was cleared or dropped is not brought back.
    if (!known && !report.first) return 0;
    const id = known?.summary.id ?? (lastId = Math.max(lastId + 1, Date.now() * 1000));
    const transaction = (await open()).transaction(['rows', 'calls'], 'readwrite', { durability: 'relaxed' });
    const [rows, calls] = [transaction.objectStore('rows'), transaction.objectStore('calls')];
    const earlier = known && (await calls.get([tabId, id]));
    const { call, requestBody = earlier?.requestBody, responseBody = earlier?.responseBody } = report;
    const recorded = { call, origin, requestBody, responseBody };
    const row = toRow(source, id, recorded);

    const overflow = overflowOf(ledger.set(source, row));
    for (const dropped of overflow) ledger.delete(dropped.source);
    await Promise.all([
      rows.put(row, [tabId, id]),
      calls.put(recorded, [tabId, id]),
      ...overflow.flatMap(({ summary }) => [rows, calls].map((store) => store.delete([tabId, summary.id]))),
      transaction.done,
    ]);
    return overflow.length;
  });
}

export function listCalls(tabId: number): Promise<CallSummary[]> {
  return inTurn(async () => [...(await ledgerOf(tabId)).values()].map(({ summary }) => summary));
}

export function readCall(tabId: number, id: CallId): Promise<RecordedCall | null> {
  return inTurn(async () => (await (await open()).get('calls', [tabId, id])) ?? null);
}

export function deleteCalls(tabId: number): Promise<void> {
  return inTurn(async () => {
    ledgers.delete(tabId);
    const database = await open();
    await Promise.all([database.delete('rows', rangeOf(tabId)), database.delete('calls', rangeOf(tabId))]);
  });
}

export function deleteAllCalls(): Promise<void> {
  return inTurn(async () => {
    ledgers.clear();
    (await opening)?.close();
    opening = undefined;
    await deleteDB(DATABASE_NAME);
  });
}
