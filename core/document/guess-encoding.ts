// Decodes a sample in each likely code page, and picks the reading that would take the fewest bits to write down
// in some language. Detectors made for prose need sentences; JSON often has only a name or two beyond ASCII.

interface Language {
  encoding: string;
  /** What it costs to suppose this language at all. */
  rarity: number;
  /** Its usual letters beyond ASCII, in lower case. */
  usual: string;
  /** `latin` letters stand among ASCII ones, `alphabet` letters stand apart, `wide` characters take two bytes. */
  script: 'latin' | 'alphabet' | 'wide';
  /** The first bytes of the characters that a wide encoding's standard calls common. */
  commonLeads?: [number, number];
}

const latin = (encoding: string, rarity: number, ...alphabets: string[]): Language[] =>
  alphabets.map((usual) => ({ encoding, rarity, usual, script: 'latin' }));
const alphabet = (encoding: string, rarity: number, usual: string): Language => ({
  encoding,
  rarity,
  usual,
  script: 'alphabet',
});
const wide = (encoding: string, rarity: number, commonLeads: [number, number], usual: string): Language => ({
  encoding,
  rarity,
  usual,
  script: 'wide',
  commonLeads,
});

const RUSSIAN = 'оеаинтсрвлкмдпуяі';
const HAN = '的一是不了人我在有中大上年日本名生市山水下子天月新文公司用成功田北京海王李你好世界';
const LANGUAGES: Language[] = [
  ...latin('windows-1252', 0, 'éèàçêôîâùëï', 'äöüßé', 'áéíóúñ', 'ãçáéíóõêâ', 'åäöæø', 'àèéìòù'),
  ...latin('windows-1250', 3, 'ěščřžýáíéůúňť', 'łąężśćńóź', 'áéíóöőúüű', 'ăâîşţ', 'čćšžđ'),
  ...latin('windows-1254', 4, 'ıişğüöç'),
  alphabet('windows-1251', 2, RUSSIAN),
  alphabet('koi8-r', 6, RUSSIAN),
  alphabet('windows-1253', 5, 'αοιετσνηυρπκμλςάέίόή'),
  alphabet('windows-1255', 5, 'יוהלארתבמשנעםד'),
  alphabet('windows-1256', 5, 'اليمونرتبةعدسهح'),
  wide('gbk', 2, [0xb0, 0xd7], `${HAN}这个们来为国说时会张数据试`),
  wide('shift_jis', 2, [0x88, 0x98], `${HAN}東都表会社`),
  wide('euc-jp', 5, [0xb0, 0xcf], `${HAN}東都表会社`),
  wide('big5', 4, [0xa4, 0xc6], `${HAN}這個們來為國說時會張台`),
  wide(
    'euc-kr',
    3,
    [0xb0, 0xc8],
    '이다는의에을를하가고지서한기로사은리도자시대인수정김니요세안울명국성일원부동',
  ),
];

const ASCII_LETTER = /[A-Za-z]/;
const USUAL_SIGNS = '€£°©®«»“”„‘’–—…§±µ·×¿¡\u00a0，。、：；？！（）「」\u3000';

function commonCharacters({ encoding, commonLeads }: Language): Set<string> {
  if (!commonLeads) return new Set();
  const bytes: number[] = [];
  const firstTrail = /big5|shift_jis/.test(encoding) ? 0x40 : 0xa1;
  for (let lead = commonLeads[0]; lead <= commonLeads[1]; lead++)
    for (let trail = firstTrail; trail < 0xff; trail++) bytes.push(lead, trail);
  return new Set(new TextDecoder(encoding).decode(Uint8Array.from(bytes)));
}

function letterBits(letter: string, before: string, language: Language, common: Set<string>): number {
  const { script, usual, encoding } = language;
  // The capital İ becomes two characters.
  const lower = letter.toLowerCase().charAt(0);
  const isUsual = usual.includes(lower);
  if (script === 'wide') {
    if (/[ぁ-ー]/.test(letter) && /jis|jp/.test(encoding)) return 8;
    return isUsual ? 9 : common.has(letter) ? (encoding === 'euc-kr' ? 15 : 13) : 24;
  }
  const caseBits = lower === letter ? 0 : /\p{Ll}/u.test(before) ? 12 : /\p{Lu}/u.test(before) ? 0.5 : 2;
  if (script === 'latin') return caseBits + (isUsual ? 5 : 12) + (before > '\x7f' ? 3 : 0);
  return caseBits + (isUsual ? 4.5 : 8);
}

function bitsOf(text: string, language: Language): number {
  const common = commonCharacters(language);
  let bits = language.rarity;
  let before = ' ';
  for (const character of text) {
    if (character < '\x80') bits += 5;
    else if (/\p{L}/u.test(character)) bits += letterBits(character, before, language, common);
    else bits += USUAL_SIGNS.includes(character) ? 9 : /[\p{C}\uFFFD]/u.test(character) ? 40 : 18;
    const pair = before + character;
    const mixesScripts = ASCII_LETTER.test(pair) && /(?![A-Za-z])\p{L}/u.test(pair);
    if (mixesScripts && language.script !== 'latin') bits += language.script === 'wide' ? 5 : 10;
    before = character;
  }
  return bits;
}

/** The likeliest legacy encoding of bytes that are not UTF-8. */
export function guessEncoding(sample: Uint8Array): string {
  const scored = LANGUAGES.map((language) => ({
    encoding: language.encoding,
    bits: bitsOf(new TextDecoder(language.encoding).decode(sample, { stream: true }), language),
  }));
  return scored.reduce((best, next) => (next.bits < best.bits ? next : best)).encoding;
}

const SAMPLE_BYTES = 2000;
const SEARCHED_BYTES = 1 << 24;
const CONTEXT_BYTES = 2;

/** The runs of bytes beyond ASCII from `from` on, each with a little of the ASCII around it. */
export function sampleBeyondAscii(bytes: Uint8Array, from = 0): Uint8Array {
  const sample: number[] = [];
  const end = Math.min(bytes.length, from + SEARCHED_BYTES);
  let taken = 0;
  for (let at = from; at < end && sample.length < SAMPLE_BYTES; at++) {
    if (bytes[at]! < 0x80) continue;
    sample.push(...bytes.subarray(Math.max(taken, at - CONTEXT_BYTES), at + CONTEXT_BYTES));
    taken = at + CONTEXT_BYTES;
  }
  return Uint8Array.from(sample);
}
