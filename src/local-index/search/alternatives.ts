import { QUOTED } from '../../text/operators.js';

/** A phrase, also one that is left open, or a word. */
const TERM = new RegExp(String.raw`[^\s"“”„«»「]*(?:${QUOTED}|["“”„].*)|\S+`, 'gs');
const OR = /^(?:OR|\|)$/;
/** `-milk` and `site:…` are no words to look for, and `OR` between sites is what they mean anyway. */
const OPERATOR = /^\(*(?:-[^-]|[a-z]+:[^:])/i;

/** Takes `tea OR "iced coffee"` out of a query. As on the web, `OR` binds only the terms beside it. */
export function takeAlternatives(text: string): { rest: string; choices: string[][] } {
  if (OR.test(text.trim())) return { rest: text, choices: [] };
  const groups: string[][] = [];
  let afterOr = false;
  for (const [term] of text.matchAll(TERM)) {
    const last = groups.at(-1);
    if (afterOr && last && !OPERATOR.test(term) && !OPERATOR.test(last[0] ?? '')) last.push(term);
    else if (!OR.test(term)) groups.push([term]);
    afterOr = OR.test(term);
  }
  return {
    rest: groups.flatMap((terms) => (terms.length === 1 ? terms : [])).join(' '),
    choices: groups.filter((terms) => terms.length > 1),
  };
}
