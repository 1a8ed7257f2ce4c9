// What a page and its sections are called: its title, headings and defined terms, and the words of links to them.
import { type MainText, TERM_LEVEL } from '../extract/types.js';
import { hash53 } from '../text/hash.js';
import type { Database } from './database.js';
import { storable } from './texts.js';
import { piecesOf, searchableText, tokensOf } from './tokens.js';

/** Between them lie the levels of `Section`. */
export const TITLE_LEVEL = 0;
export const LINK_LEVEL = TERM_LEVEL + 1;

/** A signature's name stands within this. */
const MAX_NAME_LENGTH = 200;
/** Longer words of a link are a teaser, which repeats the page. */
const MAX_LINK_LENGTH = 80;
/** Python's longest pages have a few hundred. More are an index, and each costs as much as a paragraph. */
const MAX_LINKS = 300;

export interface Name {
  level: number;
  text: string;
  /** Empty for the page as a whole. */
  anchor: string;
}

type GivenName = Name & { address: number };

const NUMBERING = /^(?:(?:chapter|part|appendix|section|table) )?(?:\d+|[A-Z]|[IVX]+)(?:\.\d+)*(?:\.|(?<=\.\d+)) /i;
/** What a generator makes up where the author gave no name. */
const NUMBERED_ANCHOR = /^(?:id|index|page=)-?[\d.]+$/i;
const TITLE_JOINT = / [-–—|·»] |: |[|：｜]/;
/** What follows the name in `join(a, b)`, `port: int`, `limit = 10` and `items[key]`. */
const AFTER_NAME = /\s*[(（[{<=→]|: /;

/** What one may type for it: `3.1. os.path — Paths` is also `os.path`, and `class http.Server(port)` is `Server`. */
export function shortFormsOf({ level, text, anchor }: Name): string[] {
  const whole = text.replace(NUMBERING, '');
  if (level === LINK_LEVEL) return [whole];
  const parts = level === TERM_LEVEL ? [] : whole.split(TITLE_JOINT);
  const [head = ''] = whole.split(AFTER_NAME, 1);
  const words = head.split(' ');
  const declared =
    level === TERM_LEVEL ? [...head.split(', '), words[0], words.at(-1), head.split(/\.|::/).at(-1)] : [];
  // Generators put the kind before the name: `module-json`, `envvar-HOME`.
  const anchors = NUMBERED_ANCHOR.test(anchor) ? [] : [anchor, anchor.slice(anchor.indexOf('-') + 1)];
  return [...new Set([text, whole, ...parts, head, ...declared, ...anchors])].filter((form) => form) as string[];
}

/** One token for a whole name, so that a name is found at once among all that hold its words. */
export const keyOf = (tokens: string[]): string => `=${hash53(tokens.join(' ')).toString(36)}`;

/** Equal for the ways to write one page's URL. */
const addressOf = (url: string): number => hash53(url.replace(/(?:(?<=\/)index\.html?)?(?:#.*)?$/s, ''));

function anchorIn(url: string): string {
  const fragment = /#(.*)/.exec(url)?.[1] ?? '';
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

function namesGivenBy(url: string, page: MainText): GivenName[] {
  const address = addressOf(url);
  const own = (page.sections ?? []).map(({ heading, level, anchor = '' }) => ({ level, text: heading, anchor }));
  const links = (page.textLinks ?? [])
    .filter(({ text }) => text.length <= MAX_LINK_LENGTH)
    .map(({ text, target }) => ({ address: addressOf(target), level: LINK_LEVEL, text, anchor: anchorIn(target) }))
    .filter((link) => link.address !== address);
  return [
    ...[{ level: TITLE_LEVEL, text: page.title, anchor: '' }, ...own].map((name) => ({ ...name, address })),
    ...links.slice(0, MAX_LINKS),
  ];
}

function termsOf(name: Name): string {
  const keys = new Set(shortFormsOf(name).map((form) => keyOf(tokensOf(form))));
  return `${searchableText(piecesOf(name.text))} ${[...keys].join(' ')}`;
}

/** Many pages link to one in the same words, so a name is stored once and its uses are counted. Returns its id. */
function useName(db: Database, digest: number, name: GivenName): number {
  const known = db.get<{ id: number }>('SELECT id FROM names WHERE digest = ?', digest);
  if (known) {
    db.run('UPDATE names SET uses = uses + 1 WHERE id = ?', known.id);
    return known.id;
  }
  const id = db.run(
    'INSERT INTO names (digest, address, level, text, anchor, uses) VALUES (?, ?, ?, ?, ?, 1)',
    ...[digest, name.address, name.level, storable(name.text), storable(name.anchor)],
  );
  db.run('INSERT INTO name_terms (rowid, text) VALUES (?, ?)', id, termsOf(name));
  return id;
}

export function writeNames(db: Database, id: number, url: string, page: MainText): void {
  const names = new Map<number, GivenName>();
  for (const { address, level, text: whole, anchor } of namesGivenBy(url, page)) {
    const text = whole.slice(0, MAX_NAME_LENGTH);
    if (text) names.set(hash53(`${address} ${level} ${anchor} ${text}`), { address, level, text, anchor });
  }
  const ids = [...names].map(([digest, name]) => useName(db, digest, name));
  db.run('INSERT INTO page_names VALUES (?, ?, ?)', id, addressOf(url), JSON.stringify(ids));
}

export function deleteNames(db: Database, id: number): void {
  const given = 'SELECT value FROM page_names, json_each(page_names.names) WHERE page = ?';
  db.run(`UPDATE names SET uses = uses - 1 WHERE id IN (${given})`, id);
  db.run(`DELETE FROM name_terms WHERE rowid IN (SELECT id FROM names WHERE uses = 0 AND id IN (${given}))`, id);
  db.run(`DELETE FROM names WHERE uses = 0 AND id IN (${given})`, id);
  db.run('DELETE FROM page_names WHERE page = ?', id);
}
