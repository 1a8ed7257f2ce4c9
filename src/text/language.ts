const SCRIPTS: readonly (readonly [language: string, letters: RegExp])[] = [
  ['ja', /[\p{Script=Hiragana}\p{Script=Katakana}]/gu],
  ['ko', /\p{Script=Hangul}/gu],
  ['zh', /\p{Script=Han}/gu],
  ['ru', /\p{Script=Cyrillic}/gu],
  ['ar', /\p{Script=Arabic}/gu],
  ['el', /\p{Script=Greek}/gu],
  ['he', /\p{Script=Hebrew}/gu],
  ['hi', /\p{Script=Devanagari}/gu],
  ['th', /\p{Script=Thai}/gu],
];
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

/** The language of a short, lower-case text, where it is plain. A script stands for its most used language. */
export function guessLanguage(text: string): string | undefined {
  if (!BEYOND_LATIN.test(text)) return byFunctionWords(text);
  const script = SCRIPTS.find(([, letters]) => (text.match(letters)?.length ?? 0) >= LETTERS_OF_A_SCRIPT);
  return script?.[0] ?? byFunctionWords(text);
}
