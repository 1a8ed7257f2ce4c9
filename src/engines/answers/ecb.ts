import { type Exchange, readExchange } from '../../answers/currencies.js';
import { hasHan } from '../../text/han.js';
import { defineEngine } from '../define.js';
import { all, css, first, parseMarkup } from '../read/dom.js';
import { answered, isSuccess, notInFormat, unlessTooDeep } from '../read/outcome.js';
import { API_HEADERS } from '../request.js';
import type { EngineResponse } from '../types.js';

const ORIGIN = 'https://www.ecb.europa.eu';
const RATES_PAGE = `${ORIGIN}/stats/policy_and_exchange_rates/euro_reference_exchange_rates/html/index.en.html`;
const DAY = css('[time]');
const RATE = css('[currency][rate]');

/** The units of each currency that one euro buys. Nothing for a file that was cut off, as its last rate may be too. */
function ratesIn(response: EngineResponse): { date: string; perEuro: Map<string, number> } | undefined {
  const day =
    isSuccess(response) && /<\/(?:\w+:)?Envelope>/.test(response.body) && first(parseMarkup(response.body, true), DAY);
  const date = day && /^\d{4}-\d\d-\d\d$/.exec(day.attribs.time ?? '')?.[0];
  if (!day || !date) return undefined;
  const quoted = all(day, RATE).map(({ attribs }) => [attribs.currency ?? '', Number(attribs.rate)] as const);
  return { date, perEuro: new Map([...quoted.filter(([, rate]) => rate > 0 && Number.isFinite(rate)), ['EUR', 1]]) };
}

/** To the cent, and a small amount to the five digits that most rates have. */
const money = (amount: number, isRate: boolean): string =>
  amount.toLocaleString('en', {
    useGrouping: false,
    ...(amount < 1 || (isRate && amount < 100)
      ? { maximumSignificantDigits: 5 }
      : { minimumFractionDigits: 2, maximumFractionDigits: 2 }),
  });

function converted({ amount, from, to }: Exchange, perEuro: Map<string, number>): string | undefined {
  const [fromRate, toRate] = [perEuro.get(from), perEuro.get(to)];
  return fromRate && toRate
    ? `${amount} ${from} = ${money((amount * toRate) / fromRate, amount === 1)} ${to}`
    : undefined;
}

export const ecb = defineEngine({
  name: 'ecb',
  label: 'European Central Bank',
  categories: ['answers'],
  supports: { paging: false, time: [] },
  minIntervalMs: 200,
  burst: 5,
  headers: () => ({ ...API_HEADERS, accept: 'text/xml' }),
  wants: ({ text, page }) => page === 1 && readExchange(text) !== undefined,

  // One file holds all rates, so the bank learns nothing of the query.
  request: () => `${ORIGIN}/stats/eurofxref/eurofxref-daily.xml`,

  parse: (response, { text }) =>
    unlessTooDeep(() => {
      const rates = ratesIn(response);
      if (!rates) return notInFormat(response, 'feed');
      const exchange = readExchange(text);
      const sum = exchange && converted(exchange, rates.perEuro);
      if (!sum) return answered([]);
      // The date is in the text, since many clients show nothing else.
      const note = hasHan(text) ? `（欧洲央行 ${rates.date} 参考汇率）` : ` (ECB reference rate of ${rates.date})`;
      return {
        status: 'ok',
        hits: [],
        answers: [{ text: sum + note, note, source: 'European Central Bank', url: RATES_PAGE }],
      };
    }),
});
