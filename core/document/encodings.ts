/** What "Reopen with encoding" offers: each encoding's label for `TextDecoder`, its usual spelling, and its use. */
export const ENCODINGS: Record<string, [title: string, use: string]> = {
  'utf-8': ['UTF-8', 'Unicode'],
  'windows-1252': ['Windows-1252', 'Western'],
  'windows-1250': ['Windows-1250', 'Central European'],
  'windows-1251': ['Windows-1251', 'Cyrillic'],
  gbk: ['GBK', 'Simplified Chinese'],
  big5: ['Big5', 'Traditional Chinese'],
  shift_jis: ['Shift JIS', 'Japanese'],
  'euc-jp': ['EUC-JP', 'Japanese'],
  'euc-kr': ['EUC-KR', 'Korean'],
  'windows-1253': ['Windows-1253', 'Greek'],
  'windows-1254': ['Windows-1254', 'Turkish'],
  'windows-1255': ['Windows-1255', 'Hebrew'],
  'windows-1256': ['Windows-1256', 'Arabic'],
  'windows-1257': ['Windows-1257', 'Baltic'],
  'windows-1258': ['Windows-1258', 'Vietnamese'],
  'windows-874': ['Windows-874', 'Thai'],
  'iso-8859-2': ['ISO-8859-2', 'Central European'],
  'iso-8859-15': ['ISO-8859-15', 'Western'],
  macintosh: ['Mac Roman', 'Western'],
  'koi8-r': ['KOI8-R', 'Cyrillic'],
  ibm866: ['IBM866', 'Cyrillic'],
  'utf-16le': ['UTF-16LE', 'Unicode'],
  'utf-16be': ['UTF-16BE', 'Unicode'],
};

export const encodingTitle = (name: string): string => ENCODINGS[name]?.[0] ?? name.toUpperCase();
