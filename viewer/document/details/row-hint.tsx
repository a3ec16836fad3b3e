import type { ComponentChild } from 'preact';
import type { Row } from '../../../core/tree/row';
import { isColour } from '../../../core/values/colour';
import { readMoment, soundsLikeTime } from '../../../core/values/time';
import { briefLocalTime } from './format-time';
import { Swatch } from './swatch';

/** A hint has no text of its own in the page, so that it is in no selection, copy or accessible name. */
export function rowHint({ key, value }: Row): ComponentChild {
  if (value.fullBytes || value.isCutAtStart) return null;
  if (isColour(value.text, key?.text)) return <Swatch colour={value.text} />;
  const moment = readMoment(value.text);
  // A time without a zone reads the same everywhere, so a hint would only repeat it.
  if (moment?.has !== 'zone' || (!value.text.includes('-') && !soundsLikeTime(key?.text ?? ''))) return null;
  return <span class="tree-hint" data-text={briefLocalTime(moment.milliseconds)} aria-hidden="true" />;
}
