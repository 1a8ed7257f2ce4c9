/** A query in arXiv's own syntax passes as it is. */
const OWN_FIELD = /(?:^|[\s(])(?:ti|au|abs|co|jr|cat|rn|id|all):\S/;
/** A bracket, or a sign, the name of a field and a quoted or bare value. Brackets inside a word, as in `SU(2)`, are its own. */
const TOKEN =
  /[()]|([-+]?)(?:([a-z]+):(?=[^\s:/]))?(?:["“”]([^"“”]*)["“”]?|([^\s"“”()](?:[^\s"“”()]|\([^\s"“”()]*\))*))/gi;
const HAS_CONTENT = /[\p{L}\p{N}]/u;
const FIELDS = new Map(Object.entries({ title: 'ti', intitle: 'ti', author: 'au', abstract: 'abs', category: 'cat' }));
/** Operators of the web engines that mean nothing here. */
const WEB_ONLY = /^(?:site|filetype|ext|inurl|lang|before|after)$/;
const MAX_DEPTH = 20;

interface Group {
  /** All must hold. Each is a list of alternatives. */
  wanted: string[][];
  unwanted: string[];
  /** The operator that waits for its term. */
  pending?: 'or' | 'not';
}

function add(group: Group, term: string): void {
  const alternatives = group.pending === 'or' && group.wanted.at(-1);
  if (alternatives) alternatives.push(term);
  else if (group.pending === 'not') group.unwanted.push(term);
  else group.wanted.push([term]);
  group.pending = undefined;
}

/** As on the web, OR binds closer than the AND between words. */
function written({ wanted, unwanted }: Group): string {
  const isAlone = wanted.length + unwanted.length === 1;
  const parts = wanted.map((terms) => (terms.length === 1 || isAlone ? terms.join(' OR ') : `(${terms.join(' OR ')})`));
  return parts.length > 0 ? [parts.join(' AND '), ...unwanted].join(' ANDNOT ') : '';
}

function termOf(name: string, value: string): string {
  const field = FIELDS.get(name.toLowerCase());
  const words = field || !name ? value : `${name} ${value}`;
  return `${field ?? 'all'}:${/^[\p{L}\p{N}]+$/u.test(words) || field === 'cat' ? words : `"${words}"`}`;
}

/** A query as people write it for the web, in arXiv's syntax. Left alone, arXiv would join the words with OR. */
export function arxivSyntax(text: string): string {
  if (OWN_FIELD.test(text)) return text;
  const outer: Group[] = [];
  let group: Group = { wanted: [], unwanted: [] };
  const close = (): void => {
    const inner = written(group);
    group = outer.pop() ?? group;
    if (inner) add(group, `(${inner})`);
  };
  for (const match of text.matchAll(TOKEN)) {
    const [token, sign, name = '', quoted, bare = ''] = match;
    const value = quoted?.trim() ?? bare;
    if (token === '(' && outer.length < MAX_DEPTH) {
      outer.push(group);
      group = { wanted: [], unwanted: [] };
    } else if (token === ')' && outer.length > 0) close();
    else if (token === 'OR' || token === '|') group.pending = 'or';
    else if (/^(?:AND)?NOT$/.test(token) || (token === '-' && text[match.index + 1] === '(')) group.pending = 'not';
    else if (token !== 'AND' && HAS_CONTENT.test(value) && !WEB_ONLY.test(name)) {
      if (sign === '-') group.pending = 'not';
      add(group, termOf(name, value));
    }
  }
  while (outer.length > 0) close();
  return written(group) || text;
}
