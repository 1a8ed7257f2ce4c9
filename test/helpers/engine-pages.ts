/** Small pages in the markup of the web engines. A hit is `{ url, title, snippet? }` in plain text. */
type Hit = { url: string; title: string; snippet?: string };

const escapeHtml = (text = '') => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const page = (body: string, title = 'Search') =>
  `<!doctype html><html><head><meta charset="utf-8"><title>${title}</title></head><body>${body}</body></html>`;
const rows = (hits: Hit[], row: (url: string, title: string, snippet: string) => string) =>
  hits.map((hit) => row(escapeHtml(hit.url), escapeHtml(hit.title), escapeHtml(hit.snippet))).join('\n');

/** Without hits, each builder gives that engine's "nothing found" page. Bing's hits must fit the query. */
export function bingPage(hits: Hit[], correction?: string) {
  const list = rows(
    hits,
    (url, title, snippet) =>
      `<li class="b_algo"><h2><a href="${url}">${title}</a></h2><div class="b_caption"><p>${snippet}</p></div></li>`,
  );
  const hint = correction ? `<li><div id="sp_requery"><a href="/search">${escapeHtml(correction)}</a></div></li>` : '';
  return page(`<main><ol id="b_results">${hint}${list || '<li class="b_no">No results</li>'}</ol></main>`);
}

export function bravePage(hits: Hit[]) {
  const list = rows(
    hits,
    (url, title, snippet) =>
      `<div class="snippet" data-type="web"><a href="${url}"><div class="title">${title}</div></a>
       <div class="generic-snippet"><div class="content">${snippet}</div></div></div>`,
  );
  return page(`<main><div id="results">${list || '<div id="bad-results-info-banner">Few matches</div>'}</div></main>`);
}

export function mojeekPage(hits: Hit[]) {
  const list = rows(
    hits,
    (url, title, snippet) => `<li><h2><a class="title" href="${url}">${title}</a></h2><p class="s">${snippet}</p></li>`,
  );
  const results = list ? `<ul class="results-standard">${list}</ul>` : '<p>No pages found matching your search.</p>';
  return page(`<div class="results">${results}</div>`);
}

export function yahooPage(hits: Hit[]) {
  const list = rows(
    hits,
    (url, title, snippet) =>
      `<li><div class="dd algo"><div class="compTitle"><a href="${url}"><h3>${title}</h3></a></div>
       <div class="compText"><p>${snippet}</p></div></div></li>`,
  );
  return page(`<div id="web"><ol class="searchCenterMiddle">${list}</ol></div>`);
}

/** `next` holds the hidden fields of the form that leads to the next page. */
export function duckduckgoPage(hits: Hit[], next?: Record<string, string>) {
  const list = rows(
    hits,
    (url, title, snippet) =>
      `<div class="result web-result"><h2><a class="result__a" href="${url}">${title}</a></h2>
       <a class="result__snippet" href="${url}">${snippet}</a></div>`,
  );
  const fields = Object.entries(next ?? {}).map(
    ([name, value]) => `<input type="hidden" name="${name}" value="${escapeHtml(value)}">`,
  );
  const form = next
    ? `<div class="nav-link"><form><input type="submit" value="Next">${fields.join('')}</form></div>`
    : '';
  return page(`<div id="links">${list || '<div class="no-results">No results.</div>'}${form}</div>`);
}

export function baiduPage(hits: Hit[]) {
  const list = rows(
    hits,
    (url, title, snippet) =>
      `<div class="result c-container" tpl="www_index" mu="${url}"><h3><a href="http://www.baidu.com/link?url=x">${title}</a></h3>
       <span class="summary-text_1">${snippet}</span></div>`,
  );
  return page(list ? `<div id="content_left">${list}</div>` : '<div class="nors">没有结果</div>');
}

export function sogouPage(hits: Hit[]) {
  const list = rows(
    hits,
    (url, title, snippet) =>
      `<div class="vrwrap"><h3><a href="/link?url=x">${title}</a></h3><div class="space-txt">${snippet}</div>
       <div class="r-sech" data-url="${url}"></div></div>`,
  );
  return page(list ? `<div class="results">${list}</div>` : '<div id="noresult_part1_container">没有结果</div>');
}

export function so360Page(hits: Hit[]) {
  const list = rows(
    hits,
    (url, title, snippet) =>
      `<li class="res-list"><h3 class="res-title"><a href="https://www.so.com/link?m=x" data-mdurl="${url}">${title}</a></h3>
       <p class="res-desc">${snippet}</p></li>`,
  );
  return page(`<ul class="result">${list}</ul>`);
}

/** A challenge that Bing, Brave, Mojeek, Yahoo, DuckDuckGo, Baidu, Sogou and 360 all report as `blocked`. */
export const challengePage = () =>
  page('<div class="captcha"><form id="challenge-form"><div class="cf-turnstile"></div></form></div>', 'Captcha');
