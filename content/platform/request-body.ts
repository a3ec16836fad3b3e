// Firefox's `Request` has no `body`, so there only reading it tells whether it has one.

export const mayHaveBody = ({ body, method }: Request): boolean =>
  body !== null && !/^(GET|HEAD)$/.test(method);

/** Uses up the request. */
export async function takeBody(request: Request): Promise<Blob | null> {
  const whole = await request.blob();
  // Without its type, which would become a header.
  return request.body || whole.size > 0 ? new Blob([whole]) : null;
}

/** A copy of the body, which leaves the request unread. */
export async function copyOfBody(request: Request): Promise<ReadableStream<Uint8Array<ArrayBuffer>> | null> {
  const copy = request.clone();
  if (copy.body) return copy.body;
  const whole = await copy.blob();
  return whole.size > 0 ? whole.stream() : null;
}
