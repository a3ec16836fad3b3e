import { Kind } from '../json/tag';
import { parseStrict } from '../json/text';
import { jsonText } from '../json/write-json';
import { decodeBase64 } from './encoded-bytes';

export interface Jwt {
  /** As indented JSON, with every digit. */
  header: string;
  payload: string;
  isSigned: boolean;
  /** The claims `iat`, `nbf` and `exp`, in milliseconds. */
  times: { claim: TimeClaim; milliseconds: number }[];
}

const TIME_CLAIMS = ['iat', 'nbf', 'exp'] as const;
export type TimeClaim = (typeof TIME_CLAIMS)[number];

const TOKEN = /^(?:Bearer +)?([\w-]+=*)\.([\w-]+=*)\.([\w-]*)=*$/i;
const LATEST_DATE = 8.64e15;

/** Decodes a JSON Web Token. It does not check the signature. */
export function readJwt(text: string): Jwt | undefined {
  const [, first = '', second = '', signature] = TOKEN.exec(text) ?? [];
  const [header, payload] = [first, second].map((part) => {
    const { index, fault } = parseStrict(decodeBase64(part) ?? '');
    return !fault && index.kind(0) === Kind.Object ? index : undefined;
  });
  if (!header || !payload) return undefined;
  const times = TIME_CLAIMS.flatMap((claim) => {
    const node = payload.member(0, claim);
    const milliseconds = node < 0 ? NaN : Number(payload.source(node)) * 1000;
    return Math.abs(milliseconds) <= LATEST_DATE ? [{ claim, milliseconds }] : [];
  });
  return {
    header: jsonText(header, 0, '  '),
    payload: jsonText(payload, 0, '  '),
    isSigned: Boolean(signature),
    times,
  };
}
