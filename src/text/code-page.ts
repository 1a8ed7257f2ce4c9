// Which legacy encoding bytes are in, when nothing declares it and they are not UTF-8.
import { createRequire } from 'node:module';

/** Enough text to tell the legacy encodings apart. */
const SAMPLE_BYTES = 16_384;
/** The share of a Chinese text that its encoding's first level and punctuation make up, with room for rare names. */
const EVERYDAY_SHARE = 0.85;
/** The row of GBK that holds accented letters. */
const PINYIN_LEAD = 0xa8;
/** Korean syllables end at the lead byte C8. Nearly half of all Chinese characters in use lie past it. */
const LAST_HANGUL_LEAD = 0xc8;
/** So many Chinese characters all lie before that byte about once in 200 times. */
const PAIRS_TO_TELL_KOREAN = 9;
/** What the detector gives a two-byte encoding in which the bytes are no more than valid. */
const MERELY_VALID = 10;
/** Below this, statistics say nothing. */
const PAIRS_TO_JUDGE = 4;
/** A word with a byte past ASCII, and two on either side. Keys, markup and addresses would pass for English. */
const TELLING_WORDS =
  /(?:\b[a-z]{1,20} ){0,2}[a-z]{0,20}[\x80-\xff][@-~\x80-\xff]*(?: [a-z]{1,20}\b(?![\x80-\xff])){0,2}/gi;
/** What the letters of Central Europe and Turkey look like when they are read as Windows-1252. */
const HARDLY_WESTERN =
  /[a-z][\x9a\x9d-\x9f\xa3\xa5\xb3\xb9\xbe\xbf\xe6\xec\xf0\xf8\xfb\xfd\xfe]|[\x8c\x8f\x9a\x9c\xa3\xaf\xb3\xbf\xf8\xfe][a-z]/;
/** People's files come from Windows, whose code pages hold the letters of their ISO twins and more. */
const AS_SAVED: Record<string, string> = {
  'iso-8859-1': 'windows-1252',
  'iso-8859-2': 'windows-1250',
  'iso-8859-7': 'windows-1253',
  'iso-8859-8': 'windows-1255',
  'iso-8859-9': 'windows-1254',
};
const LATIN = ['windows-1252', 'windows-1250', 'windows-1254'];
const NOT_LATIN = 'gb18030 big5 euc-jp euc-kr windows-1251 koi8-r windows-1253 windows-1255 windows-1256'.split(' ');

/** Reads the bytes as two-byte characters, and counts whose everyday characters they are. */
function countPairs(bytes: Uint8Array) {
  const pairs = { all: 0, high: 0, gb: 0, big5: 0, hangul: 0, spaced: 0, koi8: 0 };
  for (let at = 0; at < bytes.length && pairs.all < SAMPLE_BYTES; at++) {
    const lead = bytes[at] ?? 0;
    if (lead < 0x80) continue;
    const trail = bytes[++at] ?? 0;
    pairs.all++;
    if (trail >= 0xa1) pairs.high++;
    if (trail >= 0xa1 && bytes[at + 1] === 0x20 && (bytes[at + 2] ?? 0) >= 0xb0) pairs.spaced++;
    if (lead >= 0xc0 && lead <= 0xdf && trail >= 0xc0 && trail <= 0xdf) pairs.koi8++;
    if (trail >= 0xa1 && lead >= 0xa1 && (lead <= 0xa3 || lead === PINYIN_LEAD || (lead >= 0xb0 && lead <= 0xd7)))
      pairs.gb++;
    if (trail >= 0xa1 && lead >= 0xa1 && lead <= LAST_HANGUL_LEAD) pairs.hangul++;
    if (lead >= 0xa1 && lead <= 0xc6 && trail >= 0x40 && (trail < 0x7f || trail >= 0xa1)) pairs.big5++;
  }
  return pairs;
}

/** GBK or Big5, where the bytes leave no doubt. */
export function chineseEncoding(bytes: Uint8Array): string | undefined {
  const { all, high, gb, big5, hangul, spaced, koi8 } = countPairs(bytes);
  const looksKorean = hangul >= 0.97 * all && all >= (spaced > 0 ? PAIRS_TO_JUDGE + 1 : PAIRS_TO_TELL_KOREAN);
  const looksRussian = all >= PAIRS_TO_JUDGE && koi8 > 0.75 * all;
  if (high < all / 3 || looksKorean || looksRussian) return undefined;
  if (Math.max(gb, big5) < EVERYDAY_SHARE * all) return undefined;
  // Big5 has many trail bytes within ASCII; without any, these are the kana of EUC-JP.
  return big5 <= gb ? 'gb18030' : high < all ? 'big5' : undefined;
}

function likeliest(words: string, candidates: readonly string[]): string | undefined {
  const { analyse } = createRequire(import.meta.url)('chardet') as typeof import('chardet');
  return analyse(Buffer.from(` ${words} `, 'latin1'))
    .filter(({ name, confidence }) => confidence > (/^(?:big5|euc|gb)/i.test(name) ? MERELY_VALID : 0))
    .map(({ name }) => AS_SAVED[name.toLowerCase()] ?? name.toLowerCase())
    .find((name) => candidates.includes(name));
}

export function legacyEncoding(bytes: Buffer): string {
  const chinese = chineseEncoding(bytes);
  if (chinese) return chinese;
  const start = Math.max(0, bytes.findIndex((byte) => byte >= 0x80) - 64);
  const words =
    bytes
      .toString('latin1', start, start + 4 * SAMPLE_BYTES)
      .match(TELLING_WORDS)
      ?.join(' ') ?? '';
  // In Latin script an accented letter stands between plain ones, and hardly three in a row.
  const lengthOf = (runs: RegExp) => words.match(runs)?.join('').length ?? 0;
  const kana = lengthOf(/\x82[\x9f-\xf1]|\x83[@-\x96]/g);
  const past = lengthOf(/[\x80-\xff]+/g);
  if (kana > past / 4) return 'shift_jis';
  if (
    lengthOf(/[\x80-\xff]{3,}/g) <= past / 3 &&
    lengthOf(/(?<![a-z\x80-\xff])[\x80-\xff]{2}(?![a-z\x80-\xff])/gi) < past / 2
  ) {
    return (HARDLY_WESTERN.test(words) && likeliest(words, LATIN)) || 'windows-1252';
  }
  const { all, gb, big5 } = countPairs(bytes);
  return (all >= PAIRS_TO_JUDGE && likeliest(words, NOT_LATIN)) || (big5 > gb ? 'big5' : 'gb18030');
}
