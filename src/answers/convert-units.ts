import { hasHan } from '../text/han.js';
import { ONE, type Quantity, quantityOf, readings } from './conversion.js';
import { decimalOf, written } from './numbers.js';
import { type Unit, unitsNamed } from './units.js';

const DIGITS = 6;
const EXACT_DIGITS = 12;
const HEIGHT = /^(\d) ?(?:'|ft|feet|foot|英尺) ?(\d\d?(?:\.\d+)?) ?(?:"|''|in|inch|inches|英寸)?$/i;
/** `华氏100度` has its scale before the number. */
const SCALE_FIRST = /^([华摄]氏)(.+)度$/;
/** Without an amount, `a to b` or `c to f` is more often about something else. */
const SHORT_NAMES = /^\w \w+ \w$/;

function sourceOf(text: string): Quantity<Unit[]> | undefined {
  const [, feet, inches = ''] = HEIGHT.exec(text) ?? [];
  const unit = unitsNamed('in');
  if (feet && unit) return { amount: decimalOf(inches).add(12 * Number(feet)), unit };
  return quantityOf(text.replace(SCALE_FIRST, '$2$1'), unitsNamed);
}

export function answerUnits(text: string): string | undefined {
  for (const { source, to: targets } of readings(text, unitsNamed)) {
    const quantity = sourceOf(source);
    const from = quantity?.unit.find(({ kind }) => targets.some((target) => target.kind === kind));
    const to = targets.find(({ kind }) => kind === from?.kind);
    if (!quantity || !from || !to || from === to) continue;
    if (!quantity.amount && (from.kind === 'temperature' || SHORT_NAMES.test(text))) continue;
    const amount = quantity.amount ?? ONE;
    const inBase = amount.add(from.offset).mul(from.size);
    if (from.kind === 'temperature' && inBase.lt(0)) continue;
    const result = written(inBase.div(to.size).sub(to.offset), DIGITS, EXACT_DIGITS);
    const name = (unit: Unit) => (hasHan(text) ? unit.chinese : unit.symbol);
    return `${written(amount, DIGITS).text} ${name(from)} ${result.exact ? '=' : '≈'} ${result.text} ${name(to)}`;
  }
  return undefined;
}
