// Reads a file or a response into one buffer of the right size, and does nothing else.
onmessage = async ({ data: source }) => {
  const response = typeof source === 'string' && (await fetch(source, { cache: 'no-store' }));
  const bytes = new Uint8Array(response ? Number(response.headers.get('content-length')) : source.size);
  const reader = (response ? response.body : source.stream()).getReader();
  let length = 0;
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    bytes.set(read.value, length);
    length += read.value.length;
  }
  postMessage(length);
};
