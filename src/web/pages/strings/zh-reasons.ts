import { WHY } from '../../../merge/reasons.js';
import type { Source } from '../../../merge/types.js';

/** A reason that is added to the merge does not compile until it has a line here. */
const REASONS: Record<keyof typeof WHY, string> = {
  first: '本结果以此条为准。',
  sameUrl: '网址相同。',
  urlVariant: '同一网址的另一种写法。',
  sameId: '同一内容的另一个网址。',
  sameSitePage: '同一页面在该网站的另一个网址。',
  samePath: '另一域名下的同一页面。',
  titleAndSite: '同一网站，标题相同。',
  title: '标题相同，且不是常见标题。',
  titleAndSummary: '标题和摘要都一致。',
  summary: '摘要出自同一段文字。',
  similarTitle: '标题相近。',
  similarSummary: '摘要相近。',
  featureCodes: '摘要的特征码相同。',
};

const BY_CONTENT = '页面的正文或规范网址相同。';

const byEnglish = new Map<string, string>(
  Object.entries(WHY).map(([key, why]) => [why, REASONS[key as keyof typeof WHY]]),
);

export const chineseReason = ({ why, match }: Pick<Source, 'why' | 'match'>): string =>
  byEnglish.get(why) ?? (match === 'content' ? BY_CONTENT : why);
