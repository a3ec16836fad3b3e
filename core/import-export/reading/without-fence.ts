const CODE_FENCE = /^(\s*)```\w*(\r?\n[^]*)\n```\s*$/;

/** Text that was copied from a chat or a manual comes in a Markdown fence. Its lines keep their numbers. */
export const withoutFence = (text: string): string => text.replace(CODE_FENCE, '$1$2');
