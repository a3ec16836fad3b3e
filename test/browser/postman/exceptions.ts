/** For a collection, the differences that a browser cannot avoid. The manual lists each reason. */
export const EXCEPTIONS = {};
