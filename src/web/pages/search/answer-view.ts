import type { Result } from '../../../merge/types.js';
import type { Answer } from '../../../search/types.js';
import { linkOf } from '../link.js';
import { arrangeResults, type Placed } from './arrange.js';
import { endingOf } from './ending-view.js';
import { highlighter } from './highlight.js';
import { resultView } from './result-view.js';
import { engineRows, summaryOf } from './status-view.js';
import { hrefForText, type Visit } from './visit.js';

export { whyNothing } from './ending-view.js';

/** Many results of one site are what the reader asked for. Most videos are on one site, whichever engine finds them. */
function exemptionOf({ plan, showsOffTopic }: Visit): (result: Result) => boolean {
  if (showsOffTopic || plan.operators.sites.length > 0) return () => true;
  const engines = plan.chosen.filter(({ oneSite }) => oneSite).map(({ name }) => name);
  return ({ sources, image, video }) =>
    Boolean(image || video) || sources.some(({ engine }) => engines.includes(engine));
}

function cardOf(visit: Visit, { infobox }: Answer): object | undefined {
  return infobox && { ...infobox, link: linkOf(infobox.url), image: infobox.image && visit.picture(infobox.image) };
}

/** Gives the data of views/search/answer.ejs for each state of one search. `pending` is given while it runs. */
export function answerViews(visit: Visit): (answer: Answer, pending?: readonly string[]) => object {
  const highlight = highlighter(visit.plan.query.text);
  const isExempt = exemptionOf(visit);
  const viewOf = (placed: Placed) => resultView(visit, highlight, placed);
  return (answer, pending) => {
    const { correction, results } = answer;
    return {
      sample: answer.sample,
      grid: visit.grid,
      summary: summaryOf(visit, answer, pending),
      engines: engineRows(visit, answer),
      hits: results.reduce((sum, { sources }) => sum + sources.length, 0),
      count: results.length,
      correction: correction && { text: correction, href: hrefForText(visit, correction) },
      answers: answer.answers.map(({ text, note = '', source, url }) => ({
        text: text.slice(0, text.length - note.length),
        note,
        source,
        href: url && linkOf(url).href,
      })),
      card: cardOf(visit, answer),
      rows: arrangeResults(results, isExempt).map((row) =>
        'more' in row ? { site: row.site, more: row.more.map(viewOf) } : viewOf(row),
      ),
      ending: !pending && endingOf(visit, answer),
    };
  };
}
