import { type FailureWords, roundedWait } from '../../../model/failure.js';

const UNITS = { s: '秒', min: '分钟', h: '小时' };
const BY_PROXY = '无法通过代理连接，请检查代理设置。';
const UNREADABLE = () => '无法解析它的应答，其格式可能已经改变。';
const LATE = () => '未能在时限内得到完整的应答。';
const httpStatus = ({ status }: { status: number }) => `对方返回了 HTTP ${status}。`;
const refused = ({ status }: { status: number }) => `对方拒绝了请求（HTTP ${status}）。`;

function askedAgain(waitMs: number): string {
  const [count, unit] = roundedWait(waitMs);
  return `${count} ${UNITS[unit]}后再试。`;
}

export const failures: FailureWords = {
  timeout: LATE,
  unreachable: ({ host }) => (host ? `无法连接 ${host}。` : BY_PROXY),
  proxy_refused: () => BY_PROXY,
  connection_reset: () => '连接被重置。',
  exchange_failed: ({ host = '代理', detail }) => `与 ${host} 的通信失败（${detail}）。`,
  too_large: () => '应答超过了大小上限。',
  redirect_loop: () => '重定向次数过多。',
  not_web_address: () => '这不是 http 或 https 网址。',
  private_address: () => '这不是公网地址，因此未访问。',

  deadline: LATE,
  challenge: () => '对方返回了人机验证或拒绝页面。',
  refused,
  rate_limited: ({ status }) => (status ? refused({ status }) : '已达到它的请求频率上限。'),
  quota: () => '它的配额已用完。',
  bad_key: ({ engine }) => `它拒绝了 API 密钥，请检查 engines.${engine}.apiKey。`,
  bad_query: () => '它不接受这次搜索的搜索词或参数。',
  paid_query: () => '只有付费账户才能使用这样的搜索词，请去掉运算符再试。',
  page_needs_key: ({ engine }) => `需要 API 密钥才能翻到这么靠后的页，请设置 engines.${engine}.apiKey。`,
  needs_contact: () => '未提供联系方式的客户端每分钟只能请求 10 次，请在配置中设置 contact。',
  json_refused: () => '它拒绝返回 JSON，请在其 settings.yml 的 search.formats 中加入 json。',
  limiter: () => '它的限流器拒绝了请求（HTTP 429），请使用自己的实例。',
  upstream_failed: () => '它没有结果，且它自己的部分引擎没有应答。',
  gave_up: () => '它在找到结果之前就已超时。',
  api_error: ({ code }) => `它报告了错误“${code}”。`,
  http_error: httpStatus,
  empty_response: () => '对方返回了空的应答。',
  unreadable: UNREADABLE,
  too_deep: UNREADABLE,
  layout_changed: UNREADABLE,
  wrong_format: UNREADABLE,
  no_usable_hit: () => '它的结果都缺少标题或网址。',
  result_selector: () => 'select.result 没有匹配到内容。若这是它的“无结果”页面，请设置 select.empty。',
  field_selectors: () => 'select.url 和 select.title 在它的结果中找不到链接和标题。',
  other_query: () => '它返回的是其他搜索词的结果。',
  first_word_only: () => '它返回的结果只与第一个词有关。',
  rest_after_refusal: ({ waitMs }) => `它拒绝过请求，${askedAgain(waitMs)}`,
  pause_asked: ({ waitMs }) => `它要求暂停，${askedAgain(waitMs)}`,
  rest_after_failures: ({ waitMs }) => `它连续出错或超时，${askedAgain(waitMs)}`,
  daily_cap: ({ limit, waitMs }) => `今天的请求次数已达上限（maxPerDay: ${limit}），${askedAgain(waitMs)}`,
  being_retried: () => '它刚结束暂停，另一次搜索正在重试。',
  paced: ({ intervalMs }) => `每 ${intervalMs} 毫秒最多请求一次，这次没有轮到。`,
  index_unreadable: ({ detail }) => `无法读取本地索引（${detail}）。`,

  read_late: LATE,
  readers_busy: () => '同时读取的页面过多。',
  robots_forbid: () => '该网站的 robots.txt 禁止读取此页。',
  robots_unreadable: () => '无法读取该网站的 robots.txt。',
  page_status: httpStatus,
  not_a_page: () => '这不是网页。',
  no_text: () => '无法提取它的正文。',
  wall: () => '这是错误页或拦截页。',
  home_page: () => '它跳转到了网站首页。',
  other_page: () => '页面内容与引擎的描述不符。',
};
