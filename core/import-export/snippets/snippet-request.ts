import type { Header } from '../../http/request';

/** A request as it goes out, in the terms that every snippet needs. */
export interface SnippetRequest {
  method: string;
  url: string;
  /** One for each name. */
  headers: Header[];
  /** Text where the bytes are UTF-8, so that people can read and edit it. */
  body?: { text: string } | { base64: string };
  /** For a client that signs by itself: Digest, or AWS with a scope. */
  login?: { user: string; awsScope?: string };
  useCookies: boolean;
  followRedirects: boolean;
}

/** Characters that a terminal or an editor would act on, hide or reorder. */
export const UNPRINTABLE = /[\p{Cc}\p{Cf}\u2028\u2029]/gu;
