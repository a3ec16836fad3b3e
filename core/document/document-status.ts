import type { Fault } from '../json/describe-fault';
import type { Notice } from '../json/findings';

/** Why a body ended before its end. None of these is bad syntax. */
export interface Interruption {
  kind: 'connection' | 'file' | 'stopped' | 'limit' | 'crash';
  cause: string;
}

export interface DocumentStatus {
  done: boolean;
  /** Received so far. */
  bytes: number;
  /** The whole length, where the source knows it. */
  expectedBytes?: number;
  rowCount: number;
  /** Goes up when the text had to be read anew, which makes every earlier node id void. */
  reading: number;
  isRecordList: boolean;
  /** The browser changed the page's text before the extension saw it. */
  isAltered: boolean;
  notices: Notice[];
  faults: Fault[];
  interruption?: Interruption;
}

export const LOADING: DocumentStatus = {
  done: false,
  bytes: 0,
  rowCount: 0,
  reading: 0,
  isRecordList: false,
  isAltered: false,
  notices: [],
  faults: [],
};
