const UNITS: Readonly<Record<string, string>> = { s: '秒', min: '分钟', h: '小时' };

type Wording = (...parts: string[]) => string;

/** The search words its failures in English, for logs and the API. The first pattern that fits is used. */
const WORDINGS: readonly [RegExp, Wording][] = [
  [/no full answer|not read in time/, () => '未能在时限内得到完整的应答。'],
  [/^It (sent|redirected to) a challenge/, () => '对方返回了人机验证或拒绝页面。'],
  [
    /^It refused a request, and is asked again in (\d+) (s|min|h)/,
    (n, unit) => `它拒绝过请求，${n} ${UNITS[unit]}后再试。`,
  ],
  [
    /^It asked for a pause, and is asked again in (\d+) (s|min|h)/,
    (n, unit) => `它要求暂停，${n} ${UNITS[unit]}后再试。`,
  ],
  [/another search is trying it again/, () => '它拒绝过请求，另一次搜索正在重试。'],
  [/at most every (\d+) ms/, (ms) => `每 ${ms} 毫秒最多请求一次，这次没有轮到。`],
  [/^It refused the request \(HTTP (\d+)\)/, (status) => `对方拒绝了请求（HTTP ${status}）。`],
  [/^(?:It answered with )?HTTP (\d+)/, (status) => `对方返回了 HTTP ${status}。`],
  [/rate limit is reached/, () => '已达到它的请求频率上限。'],
  [/(quota|credits).* used up/, () => '它的配额已用完。'],
  [/rejected the API key\. Check (\S+)\./, (key) => `它拒绝了 API 密钥，请检查 ${key}。`],
  [/^It refused JSON/, () => '它拒绝返回 JSON，请在其 settings.yml 的 search.formats 中加入 json。'],
  [/does not accept this query/, () => '它不接受这次搜索的搜索词或参数。'],
  [/^Its (page|answer) (could not be read|is not the expected)/, () => '无法解析它的应答，其格式可能已经改变。'],
  [
    /^select\.result matches nothing/,
    () => 'select.result 没有匹配到内容。若这是它的“无结果”页面，请设置 select.empty。',
  ],
  [/empty response/, () => '对方返回了空的应答。'],
  [/^Its results are for another query/, () => '它返回的是其他搜索词的结果。'],
  [/first word/, () => '它返回的结果只与第一个词有关。'],
  [/no further page/, () => '它没有下一页了。'],
  [/^Cannot reach the proxy|^The proxy refused/, () => '无法通过代理连接，请检查代理设置。'],
  [/^Cannot reach (\S+):/, (host) => `无法连接 ${host}。`],
  [/reset the connection/, () => '连接被重置。'],
  [/more than \d+ redirects/i, () => '重定向次数过多。'],
  [/response is larger than/, () => '应答超过了大小上限。'],
  [/not a public address/, () => '这不是公网地址，因此未访问。'],
  [/^robots\.txt forbids/, () => '该网站的 robots.txt 禁止读取此页。'],
  [/^Its robots\.txt could not be read/, () => '无法读取该网站的 robots.txt。'],
  [/not a web page/, () => '这不是网页。'],
  [/an error page or a wall/, () => '这是错误页或拦截页。'],
  [/redirects to a home page/, () => '它跳转到了网站首页。'],
  [/not the page that the engine described/, () => '页面内容与引擎的描述不符。'],
  [/^Nothing is indexed yet/, () => '本地索引还是空的，请使用 onefold crawl 或 onefold index add。'],
];

/** Nothing for a message that is not known, which is then shown as it is, beside the status in Chinese. */
export function chineseFailure(message: string): string | undefined {
  for (const [pattern, wording] of WORDINGS) {
    const parts = message.match(pattern);
    if (parts) return wording(...parts.slice(1));
  }
  return undefined;
}
