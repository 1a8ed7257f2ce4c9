import type { FoldReason } from '../../../merge/reasons.js';

export const reasons: Record<FoldReason, string> = {
  first: '本结果以此条为准。',
  same_url: '网址相同。',
  url_variant: '同一网址的另一种写法。',
  same_id: '同一内容的另一个网址。',
  same_site_page: '同一页面在该网站的另一个网址。',
  same_path: '另一域名下的同一页面。',
  title_and_site: '同一网站，标题相同。',
  title: '标题相同，且不是常见标题。',
  edited_title: '长标题几乎相同，只差一两个词。',
  title_and_summary: '标题和摘要都一致。',
  summary: '摘要出自同一段文字。',
  similar_title: '标题相近。',
  similar_summary: '摘要相近。',
  feature_codes: '摘要的特征码相同。',
  content: '页面的正文相同。',
  canonical: '页面的规范网址相同。',
};
