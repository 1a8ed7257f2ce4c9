const HAN = /\p{Script=Han}/u;
let segmenter: Intl.Segmenter | undefined;

export const hasHan = (text: string): boolean => HAN.test(text);

/** The words of a text, in order and as written, without punctuation. */
export function segment(text: string): string[] {
  segmenter ??= new Intl.Segmenter('zh', { granularity: 'word' });
  return [...segmenter.segment(text)].filter((part) => part.isWordLike).map((part) => part.segment);
}
