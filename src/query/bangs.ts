import { escape as escapeQuery } from 'node:querystring';

/** A site that a bang leaves for. */
interface OutsideSite {
  names: readonly string[];
  label: string;
  /** Its search, with `{query}` for the words. */
  url: string;
}

/** As DuckDuckGo, Brave and Kagi shorten their tabs. */
export const TAB_BANGS: ReadonlyMap<string, string> = new Map([
  ['i', 'images'],
  ['v', 'videos'],
  ['n', 'news'],
]);

/** The bangs that people type by reflex. */
export const OUTSIDE_SITES: readonly OutsideSite[] = (
  [
    ['g go google', 'Google', 'www.google.com/search?q='],
    ['gi goi', 'Google Images', 'www.google.com/search?tbm=isch&q='],
    ['gn gon', 'Google News', 'news.google.com/search?q='],
    ['gs gos scholar', 'Google Scholar', 'scholar.google.com/scholar?q='],
    ['gt translate', 'Google Translate', 'translate.google.com/?text='],
    ['maps m gm', 'Google Maps', 'www.google.com/maps/search/?api=1&query='],
    ['osm openstreetmap', 'OpenStreetMap', 'www.openstreetmap.org/search?query='],
    ['b bi bing', 'Bing', 'www.bing.com/search?q='],
    ['d ddg duckduckgo', 'DuckDuckGo', 'duckduckgo.com/?q='],
    ['s startpage', 'Startpage', 'www.startpage.com/do/search?q='],
    ['k kagi', 'Kagi', 'kagi.com/search?q='],
    ['ya yandex', 'Yandex', 'yandex.com/search/?text='],
    ['bd baidu', 'Baidu', 'www.baidu.com/s?wd='],
    ['w wp wiki wikipedia', 'Wikipedia', 'en.wikipedia.org/w/index.php?search='],
    ['wzh', 'Wikipedia (中文)', 'zh.wikipedia.org/w/index.php?search='],
    ['wde', 'Wikipedia (Deutsch)', 'de.wikipedia.org/w/index.php?search='],
    ['wt wikt wiktionary', 'Wiktionary', 'en.wiktionary.org/w/index.php?search='],
    ['wa wolfram', 'Wolfram Alpha', 'www.wolframalpha.com/input?i='],
    ['deepl', 'DeepL', 'www.deepl.com/translator#auto/en/'],
    ['mw', 'Merriam-Webster', 'www.merriam-webster.com/dictionary/'],
    ['ud urban', 'Urban Dictionary', 'www.urbandictionary.com/define.php?term='],
    ['ia archive', 'Internet Archive', 'archive.org/search?query='],
    ['pubmed', 'PubMed', 'pubmed.ncbi.nlm.nih.gov/?term='],
    ['yt youtube', 'YouTube', 'www.youtube.com/results?search_query='],
    ['bili bilibili', 'Bilibili', 'search.bilibili.com/all?keyword='],
    ['twitch', 'Twitch', 'www.twitch.tv/search?term='],
    ['spotify', 'Spotify', 'open.spotify.com/search/'],
    ['imdb', 'IMDb', 'www.imdb.com/find/?q='],
    ['rt', 'Rotten Tomatoes', 'www.rottentomatoes.com/search?search='],
    ['gr goodreads', 'Goodreads', 'www.goodreads.com/search?q='],
    ['douban', 'Douban', 'www.douban.com/search?q='],
    ['steam', 'Steam', 'store.steampowered.com/search/?term='],
    ['r reddit', 'Reddit', 'www.reddit.com/search/?q='],
    ['x tw twitter', 'X', 'x.com/search?q='],
    ['bsky', 'Bluesky', 'bsky.app/search?q='],
    ['fb facebook', 'Facebook', 'www.facebook.com/search/top/?q='],
    ['li linkedin', 'LinkedIn', 'www.linkedin.com/search/results/all/?keywords='],
    ['zhihu', 'Zhihu', 'www.zhihu.com/search?q='],
    ['weibo', 'Weibo', 's.weibo.com/weibo?q='],
    ['a amazon', 'Amazon', 'www.amazon.com/s?k='],
    ['e ebay', 'eBay', 'www.ebay.com/sch/i.html?_nkw='],
    ['etsy', 'Etsy', 'www.etsy.com/search?q='],
    ['tb taobao', 'Taobao', 's.taobao.com/search?q='],
    ['jd', 'JD', 'search.jd.com/Search?keyword='],
    ['gh github', 'GitHub', 'github.com/search?q='],
    ['gl gitlab', 'GitLab', 'gitlab.com/search?search='],
    ['so stackoverflow', 'Stack Overflow', 'stackoverflow.com/search?q='],
    ['npm', 'npm', 'www.npmjs.com/search?q='],
    ['pypi', 'PyPI', 'pypi.org/search/?q='],
    ['crates', 'crates.io', 'crates.io/search?q='],
    ['py python', 'Python', 'docs.python.org/3/search.html?q='],
    ['dh docker', 'Docker Hub', 'hub.docker.com/search?q='],
    ['aw archwiki', 'ArchWiki', 'wiki.archlinux.org/index.php?search='],
    ['caniuse', 'Can I use', 'caniuse.com/?search='],
  ] as const
).map(([names, label, url]) => ({ names: names.split(' '), label, url: `https://${url}{query}` }));

const BY_NAME = new Map(OUTSIDE_SITES.flatMap(({ names, url }) => names.map((name) => [name, url])));

export const outsideSearch = (name: string): string | undefined => BY_NAME.get(name);

/** With no words, the site's home page. */
export const addressFor = (search: string, text: string): string =>
  text ? search.replaceAll('{query}', () => escapeQuery(text)) : new URL('/', search).href;
