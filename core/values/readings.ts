import { holdsJson } from '../json/text';
import { compareNumbers } from '../query/compare-numbers';
import { isColour } from './colour';
import { imageTypeOf, readableText, readEncodedBytes } from './encoded-bytes';
import { readJwt, type Jwt } from './jwt';
import { readMoment, type Moment } from './time';

/** What a value can stand for, beside itself. */
export type Reading =
  | { type: 'time'; moment: Moment }
  | { type: 'colour'; colour: string }
  | { type: 'rounded'; double: string }
  | { type: 'json' }
  | { type: 'jwt'; jwt: Jwt }
  | { type: 'image-link'; url: string }
  | EncodedReading;

export interface EncodedReading {
  type: 'encoded';
  isDataUrl: boolean;
  imageType?: string;
  /** The start of the bytes, if they are text. */
  text?: string;
  isJson: boolean;
}

const IMAGE_FILE = /\.(png|jpe?g|gif|webp|avif|svg|ico|bmp)([?#]|$)/i;
const IMAGE_KEY = /image|img|avatar|photo|picture|thumb|icon|logo|poster/i;
/** Words, hashes and ids are base64 too, so bytes that are no text or image need more to show for it. */
const SURELY_BASE64 = /^(?=.*[a-z])(?=.*[A-Z])(?=.*\d)(.{64}|.{20,}=$)/s;

function readEncoded(text: string, isWhole: boolean): EncodedReading | undefined {
  // The start of a longer text can end inside a group of four characters, where base64 cannot.
  const starts = isWhole ? [text] : [text, text.slice(0, -2)];
  const encoded = starts.map(readEncodedBytes).find(Boolean);
  if (!encoded) return undefined;
  const imageType = imageTypeOf(encoded);
  const readable = readableText(encoded.bytes);
  const isDataUrl = encoded.type !== undefined;
  if (!isDataUrl && !imageType && readable === undefined && !SURELY_BASE64.test(text)) return undefined;
  return {
    type: 'encoded',
    isDataUrl,
    imageType,
    text: readable,
    isJson: holdsJson(readable ?? '', isWhole),
  };
}

/** A long string is judged by its start: then `isWhole` is false. */
export function readString(text: string, key: string, isWhole: boolean): Reading | undefined {
  if (holdsJson(text, isWhole)) return { type: 'json' };
  if (!isWhole) return readEncoded(text, false);
  if (isColour(text, key)) return { type: 'colour', colour: text };
  if (/^https?:\/\/\S+$/i.test(text))
    return IMAGE_FILE.test(text) || IMAGE_KEY.test(key) ? { type: 'image-link', url: text } : undefined;
  const moment = readMoment(text);
  if (moment) return { type: 'time', moment };
  const jwt = readJwt(text);
  return jwt ? { type: 'jwt', jwt } : readEncoded(text, true);
}

export function readNumber(text: string): Reading[] {
  const moment = readMoment(text);
  const double = String(Number(text));
  const readings: Reading[] = compareNumbers(text, double) === 0 ? [] : [{ type: 'rounded', double }];
  return moment ? [...readings, { type: 'time', moment }] : readings;
}
