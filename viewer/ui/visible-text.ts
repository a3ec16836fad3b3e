import type { ComponentChild } from 'preact';
import { escapedText } from './marked-text';

/** Marks invisible characters in a text whose quotes and backslashes are meant as they stand. */
export const visibleText = (text: string): ComponentChild =>
  text.split(/(["\\]+)/).map((piece, at) => (at % 2 === 0 ? escapedText(piece) : piece));
