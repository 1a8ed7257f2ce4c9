// What is known of widely used URL schemes. A site belongs here for being widely used, not for turning up in a test.

const anyOf = (words: string, around = '^(?:…)$'): RegExp =>
  new RegExp(around.replace('…', words.trim().split(/\s+/).join('|')), 'i');

/** Parameters that never choose a page. */
export const TRACKER = anyOf(String.raw`
  utm_\w+ (?:pk|mtm|piwik)_(?:campaign|source|medium|content|kwd|keyword|cid) hsa_\w+ _hsenc _hsmi __hs(?:tc|sc|fp)
  gclid gclsrc dclid gbraid wbraid gad_source gad_campaignid srsltid _ga _gl fbclid mibextid igshid igsh msclkid
  msockid yclid ysclid twclid ttclid li_fat_id mc_cid mc_eid mkt_tok vero_id oly_anon_id oly_enc_id s_kwcid ef_id
  wt\.mc_id ocid ncid cmpid icid smid xtor ref_src ref_url guccounter guce_referrer\w* at_medium at_campaign
  spm spm_id_from scm pvid vd_source share_(?:source|medium|plat|token) bd_vid ops_request_misc depth_1-utm_source
  phpsessid jsessionid aspsessionid\w* cfid cftoken`);
/** Parameters that mostly say where a reader came from or how to lay the page out, but on some sites choose it. */
export const DECORATION = anyOf(String.raw`
  ref ref_ referrer referer source src from via share shared \w*campaign\w* feature fr wfr rss partner trk\w* aff(?:iliate)?(?:_?id)?
  amp output outputtype print mobile m nocache \w*redirect\w* return_?(?:to|url)`);
export const LOCALE_PARAMETER = anyOf('hl gl lang language locale lng setlang mkt region country');
export const EDITION_PARAMETER = anyOf(`
  p pg pn page paged page_?(?:no|num|number|index) start offset part chapter episode year ver version view rev
  revision oldid`);
export const IDENTIFYING_PARAMETER = anyOf(String.raw`
  \w*id \w*key v q k s wd query search keywords? title name slug sku item article doc file url no type tag category`);

export const LANGUAGE = anyOf(`
  ar bg cs da de el en es et fa fi fr he hi hr hu id it ja ko lt lv nb nl no pl pt ro ru sk sl sr sv th tr uk vi zh`);
export const REGION = anyOf(`
  ae ap apac asia at au be br ca ch cl cn co cz dk emea eu gb global gr hk ie il in int intl jp kr latam mx my ng nz
  pe ph pk sa se sg tw ua uk us vn za`);

/** Labels of a host that name a device or a server and not another site. */
export const DEVICE_LABEL = anyOf(String.raw`www\d? m mobile wap 3g amp touch`);
/** Labels of a host that mostly serves the pages of the main one. */
export const COPY_LABEL = anyOf(String.raw`(?:mirrors?|cdn|cache|origin|backup|staging)\d*`);
/** The AMP caches, each followed by the page's own host and path. */
export const AMP_CACHE =
  /^(?:(?:www\.)?google\.[a-z.]{2,6}\/amp|[\w-]+\.cdn\.ampproject\.org\/[cv])\/(?:s\/)?(?=[\w-]+\.)/;

// The patterns below are tried on a URL key without its `https://`.

/** Links that say nothing of their target. */
export const OPAQUE_LINK = anyOf(
  String.raw`(?:baidu|sogou|so|weixin\.sogou)\.com/link\? baidu\.com/from= bing\.com/ck/ google\.com/(?:url|goto)\?
  news\.google\.com/(?:rss/)?(?:articles|read)/ vertexaisearch\.cloud\.google\.com/ r\.search\.yahoo\.com/
  mp\.weixin\.qq\.com/s\?.*signature= feedproxy\.google\.com/ search\.brave\.com/go/ [^/]+/go/v\d[/#] [^/]+/(?:link|redirect|goto)\?url=
  (?:t\.co|t\.cn|bit\.ly|tinyurl\.com|goo\.gl|ow\.ly|lnkd\.in|amzn\.to|b23\.tv|url\.cn|dwz\.cn)/`,
  '^(?:…)',
);
/** An id that YouTube shares with its front ends, PeerTube's servers with each other, arXiv with its mirrors, or an article of Open Journal Systems with its files. */
export const PORTABLE_ID =
  /^[^/]+\/(?:watch\?(?:.*&)?v=([\w-]{11})(?:&|$)|videos\/(?:watch|embed)\/([\da-f-]{36})|(?:abs|pdf|html|papers?)\/(\d{4}\.\d{4,5})(?:v\d+)?(?:\.pdf)?$|.*article\/(?:view|download)\/(\d{3,}))/;
/** Archives, each followed by the page's own address. */
export const ARCHIVE = /^(?:web\.archive\.org\/web|archive\.(?:ph|is|today))\/\d+\w*\/(?:https?:\/)?/;
/** Sites that mostly carry the text of others. */
export const MIRROR = anyOf(
  String.raw`wikiwand\.com dbpedia\.org wikizero\.com wiki2\.org archive\.(?:org|ph|is|today) msn\.com aol\.com
  (?:news|finance)\.yahoo\.com newsbreak\.com flipboard\.com yewtu\.be (?:invidious|piped|nitter)\.[\w.-]+`,
  String.raw`^(?:[\w-]+\.)*(?:…)(?:/|$)`,
);
/** Threads, as the big forums and the usual forum software address them. */
export const THREAD = anyOf(
  String.raw`^(?:[\w-]+\.)?(?:reddit|quora|v2ex)\.com/ ^redd\.it/ ^news\.ycombinator\.com/ ^lobste\.rs/
  ^(?:[\w-]+\.)?slashdot\.org/ ^tieba\.baidu\.com/ ^zhihu\.com/question/ ^douban\.com/group/ ^(?:x|twitter)\.com/\w+/status/
  ^(?:[\w-]*forums?|discuss|discussions|discourse|community|boards?|lemmy)\. /(?:forums?|threads?|discussions?)/.*\d
  /t/[^/]+/\d+ /(?:topic|comments)/\d /r/\w+/comments/
  /(?:viewtopic|showthread)\.php /thread-\d [?&]mod=viewthread`,
  '…',
);

/** A path that says that its number is the id of one text, whatever slug stands beside it. */
export const TEXT_BY_ID =
  /(?:^|\/)(?:articles?|questions?|posts?|t|threads?|topics?)\/(?:[^/]+[/.-])?\d{5}|[a-z]-(?:\d{7,}|[\da-f]{12})$/;

/** Pages of app stores, shops and directories, and a site's own lists of its pages: a long slug below one is an article. */
export const LISTING = anyOf(
  String.raw`^play\.google\.com/store/ ^apps\.(?:apple|microsoft)\.com/ ^chromewebstore\.google\.com/
  ^(?:shop|store|item|product)\. /(?:products?|itm|ip|dp|goods|sku)/ /(?:tags?|category)/(?!.*(?:\w+-){4})
  /(?:company|companies|organization|profiles?|people|person)/[^/]+$`,
  '…',
);

/** Sites that hold papers, and the paths of journals' and repositories' software. */
export const PAPER = anyOf(
  String.raw`^(?:[\w-]+\.)*(?:researchgate\.net/publication|academia\.edu/\d|semanticscholar\.org/paper|europepmc\.org
  |openalex\.org|jstor\.org|ssrn\.com|ieee\.org|mdpi\.com|frontiersin\.org|plos\.org|oup\.com|bmj\.com|cambridge\.org/core
  |core\.ac\.uk|hal\.science|repec\.org|nber\.org|escholarship\.org|cnki\.net|wanfangdata\.com\.cn)
  ^(?:journals?|proceedings|papers|eprints|repository|scholar\w*|pubs)\. /doi/ /article/(?:view|download)/\d /handle/\d
  /bitstream/ /publications?/. scielo`.replace(/\s+\|/g, '|'),
  '…',
);

/** Two ids of one scheme are two documents, except for an `article` or a `repository`, which is copied under a new id. */
type ItemKind = 'article' | 'repository' | 'paper' | 'encyclopaedia' | 'video' | 'thread' | 'product';

export interface ItemScheme {
  name: string;
  kind: ItemKind;
  /** The sites' names, without subdomain or public suffix. */
  brands: string[];
  /** The groups of the first pattern that fits make the id. The first pattern is the form to show. */
  patterns: RegExp[];
  /** Most ids that differ in case are two ids. */
  ignoresCase?: true;
  /** What stands before the id in the item's DOI. */
  doiPrefix?: string;
}

const ARXIV_ID = String.raw`(\d{4}\.\d{4,5}|[a-z.-]+/\d{7})(?:v\d+)?(?:\.pdf)?(?:\?|$)`;

export const ITEM_SCHEMES: readonly ItemScheme[] = [
  {
    name: 'youtube',
    kind: 'video',
    brands: ['youtube', 'youtu', 'youtube-nocookie', 'yewtu'],
    patterns: [
      /^youtube\.com\/watch\?(?:.*&)?v=([\w-]+)/,
      /^(?:youtu\.be|youtube(?:-nocookie)?\.com\/(?:embed|shorts|live|v))\/(?!videoseries)([\w-]+)/,
      /^(?:music\.youtube\.com|yewtu\.be)\/watch\?(?:.*&)?v=([\w-]+)/,
    ],
  },
  {
    name: 'vimeo',
    kind: 'video',
    brands: ['vimeo'],
    patterns: [/^vimeo\.com\/(\d+)(?:\?|$)/, /^(?:player\.vimeo\.com\/video|vimeo\.com\/channels\/\w+)\/(\d+)/],
  },
  {
    name: 'dailymotion',
    kind: 'video',
    brands: ['dailymotion', 'dai'],
    patterns: [/^dailymotion\.com\/video\/([a-z\d]+)/, /^(?:dai\.ly|dailymotion\.com\/embed\/video)\/([a-z\d]+)/],
  },
  {
    name: 'bilibili',
    kind: 'video',
    brands: ['bilibili', 'b23'],
    patterns: [/^(?:bilibili\.com\/(?:s\/)?video|b23\.tv)\/(BV\w{10}|av\d+)(?:\?(?:.*&)?p=(?!1\b)(\d+))?/],
  },
  { name: 'tiktok', kind: 'video', brands: ['tiktok'], patterns: [/^tiktok\.com\/@[^/]*\/video\/(\d+)/] },
  {
    name: 'arxiv',
    kind: 'paper',
    brands: ['arxiv', 'doi'],
    doiPrefix: '10.48550/arxiv.',
    patterns: [
      new RegExp(String.raw`^arxiv\.org/abs/${ARXIV_ID}`),
      new RegExp(String.raw`^(?:[\w.]+\.)?arxiv\.org/(?:abs|pdf|html)/${ARXIV_ID}`),
      new RegExp(String.raw`doi\.org/10\.48550/arxiv\.${ARXIV_ID}`, 'i'),
    ],
  },
  {
    name: 'doi',
    doiPrefix: '',
    kind: 'paper',
    ignoresCase: true,
    brands: ['doi', 'acm', 'wiley', 'springer', 'tandfonline', 'sagepub', 'acs', 'science', 'pnas', 'nejm'],
    patterns: [
      /^(?:(?:dx\.)?doi\.org|[^/]+\/(?:doi|doi\/abs|doi\/full|article|chapter))\/(10\.\d+\/[^?#]+)/,
      /^[^/]+\/(?:doi\/e?pdf(?:direct)?|content\/pdf)\/(10\.\d+\/[^?#]+?)(?:\.pdf)?(?:\?|$)/,
    ],
  },
  {
    name: 'biorxiv',
    doiPrefix: '',
    kind: 'paper',
    brands: ['biorxiv', 'medrxiv'],
    patterns: [
      /\.org\/content\/(10\.\d+\/[\d.]*\d)(?:v\d+)?$/,
      /\.org\/content\/(10\.\d+\/[\d.]*\d)(?:v\d+)?\.(?:full|abs)/,
    ],
  },
  {
    name: 'nature',
    doiPrefix: '10.1038/',
    kind: 'paper',
    brands: ['nature'],
    patterns: [/^nature\.com\/articles\/([\w-]+)(?:\?|$)/, /^nature\.com\/articles\/([\w-]+)\.pdf/],
  },
  {
    name: 'sciencedirect',
    kind: 'paper',
    brands: ['sciencedirect'],
    patterns: [/^sciencedirect\.com\/science\/article\/(?:abs\/|am\/)?pii\/(\w+)/],
  },
  {
    name: 'openreview',
    kind: 'paper',
    brands: ['openreview'],
    patterns: [/^openreview\.net\/forum\?id=([\w-]+)/, /^openreview\.net\/pdf\?id=([\w-]+)/],
  },
  {
    name: 'acl',
    kind: 'paper',
    brands: ['aclanthology'],
    patterns: [/^aclanthology\.org\/([\w.-]+\d)$/, /^aclanthology\.org\/([\w.-]+\d)\.pdf$/],
  },
  {
    name: 'pubmed',
    kind: 'paper',
    brands: ['nih', 'europepmc'],
    patterns: [
      /^pubmed\.ncbi\.nlm\.nih\.gov\/(\d+)/,
      /^(?:ncbi\.nlm\.nih\.gov\/pubmed|europepmc\.org\/(?:article|abstract)\/med)\/(\d+)/i,
    ],
  },
  {
    name: 'pmc',
    kind: 'paper',
    brands: ['nih', 'europepmc'],
    patterns: [
      /\.gov\/(?:pmc\/)?articles\/PMC(\d+)(?:\?|$)/,
      /\.gov\/(?:pmc\/)?articles\/PMC(\d+)\/pdf/,
      /^europepmc\.org\/articles?\/(?:pmc\/)?PMC(\d+)/i,
    ],
  },
  {
    name: 'rfc',
    kind: 'paper',
    brands: ['rfc-editor', 'ietf'],
    patterns: [/\.org\/(?:rfc|html|doc|doc\/html)\/rfc(\d+)(?:\.html|\.txt|\.pdf)?$/],
  },
  {
    name: 'wikipedia',
    kind: 'encyclopaedia',
    brands: ['wikipedia', 'wikiwand'],
    patterns: [
      /^([a-z-]+)\.wikipedia\.org\/(?:wiki|zh(?:-\w+)?)\/([^?#]+)(?!.*\b(?:oldid|diff|action)=)(?:\?|$)/,
      /^([a-z-]+)\.wikipedia\.org\/w\?title=([^&]+)$/,
      /^wikiwand\.com\/([a-z]+)(?:-\w+)?\/(?:articles\/)?([^?#]+)/,
    ],
  },
  {
    name: 'baidu-baike',
    kind: 'encyclopaedia',
    brands: ['baidu'],
    patterns: [/^(?:wap)?baike\.baidu\.com\/item\/[^/?]+\/(\d+)/],
  },
  {
    name: 'stack-exchange',
    kind: 'thread',
    brands: ['stackoverflow', 'stackexchange', 'superuser', 'serverfault', 'askubuntu', 'mathoverflow'],
    patterns: [/^([^/]+)\/questions\/(\d+)(?!.*page=(?!1\b))/, /^([^/]+)\/q\/(\d+)/],
  },
  {
    name: 'reddit',
    kind: 'thread',
    brands: ['reddit', 'redd'],
    patterns: [
      /^reddit\.com\/r\/\w+\/comments\/(\w+)(?:\/[^/?]*)?(?:\?(?!.*tl=)|$)/,
      /^(?:(?:\w+\.)?reddit\.com(?:\/r\/\w+)?\/comments|redd\.it)\/(\w+)(?:\/[^/?]*)?(?:\?(?!.*tl=)|$)/,
    ],
  },
  { name: 'x', kind: 'article', brands: ['x', 'twitter'], patterns: [/^(?:x|twitter)\.com\/[\w/]+\/status\/(\d+)/] },
  {
    name: 'instagram',
    kind: 'article',
    brands: ['instagram'],
    patterns: [/^instagram\.com\/(?:[\w.]+\/)?(?:p|reel)\/([\w-]+)/],
  },
  {
    name: 'github',
    kind: 'repository',
    ignoresCase: true,
    brands: ['github'],
    patterns: [/^github\.com\/([\w-]+\/[\w.-]+)(?:\?tab=readme-ov-file)?$/],
  },
  {
    name: 'github-issue',
    kind: 'thread',
    ignoresCase: true,
    brands: ['github'],
    patterns: [/^github\.com\/([\w-]+\/[\w.-]+)\/(?:issues|pull|discussions)\/(\d+)(?:\?(?!.*page=)|$)/],
  },
  { name: 'medium', kind: 'article', brands: ['medium'], patterns: [/medium\.com\/[^?]*[-/]([\da-f]{12})(?:\?|$)/] },
  {
    name: 'baijiahao',
    kind: 'article',
    brands: ['baidu'],
    patterns: [/^baijiahao\.baidu\.com\/s\?(?:.*&)?id=(\d+)/],
  },
  {
    name: 'wechat',
    kind: 'article',
    brands: ['qq'],
    patterns: [/^mp\.weixin\.qq\.com\/s\?__biz=([^&]+).*&idx=(\d+).*&mid=(\d+)/],
  },
  {
    name: 'sina',
    kind: 'article',
    brands: ['sina'],
    patterns: [/\/doc-([a-z]{8}\d{7})\./, /\/detail-([a-z]{8}\d{7})\./],
  },
  { name: 'netease', kind: 'article', brands: ['163'], patterns: [/\/([\dA-Z]{16})\.html/] },
  { name: 'sohu', kind: 'article', brands: ['sohu'], patterns: [/^sohu\.com\/a\/(\d+)_/] },
  {
    name: 'tencent-news',
    kind: 'article',
    brands: ['qq'],
    patterns: [/\/(20\d{6}[A-Z][\dA-Z]{7})(?:\.html)?(?:\?|$)/],
  },
  {
    name: 'amazon',
    kind: 'product',
    brands: ['amazon'],
    patterns: [/^amazon\.([a-z.]+)\/(?:[^/?]+\/)?(?:dp|gp\/product|gp\/aw\/d)\/(\w{10})\b/],
  },
];
