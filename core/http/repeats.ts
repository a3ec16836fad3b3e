/** Why a request went out again to the same URL: a hop's `repeat`. */
export const REPEATS = {
  login: "Sent again with the browser's login.",
  misdirected: 'The browser sent it again on a new connection, and does not report this first answer.',
};
