import { hasHan } from './han.js';

/** The languages of the menu. A closed list, so that `:is`, `:not` or `:wq` in a programmer's query stays text. */
export const BANG_LANGUAGES =
  'ar bg ca cs da de el en es fa fi fr he hi hu id it ja ko nb nl pl pt ro ru sk sv th tr uk vi zh'.split(' ');

const TAG =
  /^([a-z]{2,3})(?:[-_][a-z]{3})?(?:[-_]([a-z]{4}))?(?:[-_](?:([a-z]{2})|(\d{3})))?(?:[-_](?:[a-z\d]{5,8}|\d[a-z\d]{3}))*(?:[-_][a-z\d](?:[-_][a-z\d]{1,8})+)?$/i;
const KANA = /[\p{Script=Hiragana}\p{Script=Katakana}]/gu;
/** A script stands for its most used language. Japanese and Korean come before Chinese, whose characters they use. */
const SCRIPTS: readonly (readonly [language: string, letters: RegExp])[] = [
  ['ja', KANA],
  ['ko', /\p{Script=Hangul}/gu],
  ['zh', /\p{Script=Han}/gu],
  ['ru', /\p{Script=Cyrillic}/gu],
  ['ar', /\p{Script=Arabic}/gu],
  ['el', /\p{Script=Greek}/gu],
  ['he', /\p{Script=Hebrew}/gu],
  ['hi', /\p{Script=Devanagari}/gu],
  ['th', /\p{Script=Thai}/gu],
];
/** Queries in these scripts choose no locale: one Greek letter is more often a symbol, as in `π day`. */
const QUERY_SCRIPTS = SCRIPTS.filter(([language]) => language !== 'el' && language !== 'hi');
/** Function words that are rare in the other languages here. */
const FUNCTION_WORDS = {
  en: 'the and of to is with for that you are this from your it by how was has',
  de: 'der die das und ist mit für von nicht ein eine zu den dem auf sie wird im',
  fr: 'le les des et est une pour dans du sur avec vous au qui aux ce pas',
  es: 'el los las y es con del por su al más cómo sus lo',
  pt: 'os um uma não com da em é ao dos você são',
  it: 'il di che è per della gli sono nel alla dei più',
  nl: 'het een van voor niet zijn op je met wordt',
};
const LANGUAGE_OF_WORD = new Map(
  Object.entries(FUNCTION_WORDS).flatMap(([language, words]) => words.split(' ').map((word) => [word, language])),
);
const BEYOND_LATIN = /[\u0370-\u1dff\u3040-\ud7ff]/;
/** More than a name or a formula quoted in another script usually has. */
const LETTERS_OF_A_SCRIPT = 8;
const WORDS_OF_A_LANGUAGE = 2;

function byFunctionWords(text: string): string | undefined {
  const counts = new Map<string, number>();
  for (const word of text.split(' ')) {
    const language = LANGUAGE_OF_WORD.get(word);
    if (language) counts.set(language, (counts.get(language) ?? 0) + 1);
  }
  const [best, second] = [...counts].sort((a, b) => b[1] - a[1]);
  return best && best[1] >= WORDS_OF_A_LANGUAGE + (second?.[1] ?? 0) ? best[0] : undefined;
}

/** The language of a short, lower-case text, where it is plain. */
export function guessLanguage(text: string): string | undefined {
  if (!BEYOND_LATIN.test(text)) return byFunctionWords(text);
  const script = SCRIPTS.find(([, letters]) => (text.match(letters)?.length ?? 0) >= LETTERS_OF_A_SCRIPT);
  return script?.[0] ?? byFunctionWords(text);
}

/** Letters that the script's most used language lacks. */
const OWN_LETTERS = Object.entries({ be: /ў/i, uk: /[їєґі]/i, sr: /[ђћјљњџ]/i, ur: /[ٹڈڑںے]/, fa: /[پچژگی]/ });
/** The parts of the scripts that ISO 15924 names as wholes. */
const SCRIPT_PARTS: Record<string, string[]> = {
  Hans: ['Hani'],
  Hant: ['Hani'],
  Jpan: ['Hani', 'Hira', 'Kana'],
  Kore: ['Hang'],
};
/** One Greek letter is more often a symbol. */
const NOT_LATIN = /[^\P{L}\p{sc=Latin}\p{sc=Common}\p{sc=Greek}]|\p{sc=Greek}{2,}/gu;

const languageOfQuery = (text: string): string | undefined =>
  [...OWN_LETTERS, ...QUERY_SCRIPTS].find(([, letters]) => text.search(letters) >= 0)?.[0];

/** Japanese has Han characters too. */
export const isChinese = (text: string): boolean => hasHan(text) && text.search(KANA) < 0;

const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}]/u;

/** Whether the text has a script without spaces between words, or with particles joined to them. */
export const hasUnspacedScript = (text: string): boolean => UNSPACED.test(text);

/** Whether a query can be in this language, by its letters. Latin ones count only where it has no others. */
export function suitsScript(tag: string, text: string): boolean {
  const letters = text.match(NOT_LATIN)?.join('') ?? '';
  if (!letters && /^en\b/.test(tag)) return true;
  const { script = 'Latn' } = new Intl.Locale(tag).maximize();
  if (!letters) return script === 'Latn';
  try {
    const own = (SCRIPT_PARTS[script] ?? [script]).map((part) => `\\p{scx=${part}}`).join('');
    return new RegExp(`^[${own}]+$`, 'u').test(letters);
  } catch {
    return false;
  }
}

/** `zh_cn` as `zh-CN`. Engines know regions but not scripts, so `zh-Hant` is `zh-TW`. Nothing for what is not a tag. */
export function languageTag(text: string): string | undefined {
  const [, language, script, country, area] = TAG.exec(text) ?? [];
  const region = country ?? area ?? { hans: 'CN', hant: 'TW' }[script?.toLowerCase() ?? ''];
  return language && (region ? `${language.toLowerCase()}-${region.toUpperCase()}` : language.toLowerCase());
}

/** Whose default engines a query gets. `en` stands for every language but Chinese. */
export function engineLanguages(text: string, lang: string | undefined): ('en' | 'zh')[] {
  const chosen = lang && (lang.split('-')[0] === 'zh' ? 'zh' : 'en');
  // Japanese is often written without kana, and Korean can be.
  if (/^(ja|ko)\b/.test(lang ?? '') || !hasHan(text) || languageOfQuery(text) !== 'zh') return [chosen || 'en'];
  return chosen === 'en' ? ['zh', 'en'] : ['zh'];
}

export interface Locale {
  /** In lower case. */
  language: string;
  /** In upper case: the country named, or else where the language is most spoken. `419` in `es-419` is no country. */
  region: string;
  /** Chinese as written in Taiwan and Hong Kong. */
  traditional: boolean;
}

/** The locale of a tag such as `de` or `zh-TW`. Anything else, such as `all`, names none. */
export function localeOf(tag: string | undefined): Locale | undefined {
  const [, language, script, region] = TAG.exec(tag ?? '') ?? [];
  if (!language || language === 'all') return undefined;
  const likely = new Intl.Locale(language, { script, region }).maximize();
  return { language: language.toLowerCase(), region: likely.region ?? 'US', traditional: likely.script === 'Hant' };
}

/** The locale that the user chose, or else the one that the script of the query suggests. */
export const likelyLocale = ({ text, lang }: { text: string; lang?: string }): Locale =>
  localeOf(lang) ?? localeOf(languageOfQuery(text)) ?? { language: 'en', region: 'US', traditional: false };
