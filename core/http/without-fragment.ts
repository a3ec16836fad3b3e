export const withoutFragment = (url: string): string => url.replace(/#.*/s, '');
