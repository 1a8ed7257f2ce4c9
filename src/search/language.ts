import { hasHan } from '../text/han.js';

const TAG = /^([a-z]{2,3})(?:[-_]([a-z]{4}))?(?:[-_]([a-z]{2}|\d{3}))?$/i;
const JAPANESE_OR_KOREAN = /[\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}]/u;

/** `zh_cn` as `zh-CN`. Engines know regions but not scripts, so `zh-Hant` is `zh-TW`. Nothing for what is not a tag. */
export function languageTag(text: string): string | undefined {
  const [, language, script, given] = text.match(TAG) ?? [];
  const region = given ?? { hans: 'CN', hant: 'TW' }[script?.toLowerCase() ?? ''];
  return language && (region ? `${language.toLowerCase()}-${region.toUpperCase()}` : language.toLowerCase());
}

/** Whose default engines a query gets. `en` stands for every language but Chinese. */
export function engineLanguages(text: string, lang: string | undefined): ('en' | 'zh')[] {
  const chosen = lang && (lang.split('-')[0] === 'zh' ? 'zh' : 'en');
  if (!hasHan(text) || JAPANESE_OR_KOREAN.test(text)) return [chosen || 'en'];
  return chosen === 'en' ? ['zh', 'en'] : ['zh'];
}
