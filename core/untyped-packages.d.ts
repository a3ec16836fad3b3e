// Not a public entry point, so the package's version is pinned.
declare module 'postman-collection/lib/superstring/dynamic-variables.js' {
  const variables: Record<string, { generator: () => string | number | boolean | Date }>;
  export default variables;
}

// Not a public entry point, so the package's version is pinned. The public one needs Node.
declare module 'postman-collection-transformer/lib/converters/v1.0.0/converter-v1-to-v21.js' {
  const converter: { convert(collection: unknown, options: { retainIds: boolean }): unknown };
  export default converter;
}
