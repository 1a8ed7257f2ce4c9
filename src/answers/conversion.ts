import Fraction from 'fraction.js';
import { amountOf } from './numbers.js';

/** `how many feet in a mile` names its target first. */
const TARGET_FIRST = /^how (?:many|much) (.+?) (?:(?:are |is )?(?:there )?in|is|are|per|make) (.+)$/i;
const CONNECTOR =
  /(?: (?:to|in|into|as|(?:is|are|equals) how many) |(?:=|->|→) ?(?:how many |多少|\? ?)?|(?:等于|相当于|是|有|[可能]?(?:换算|转换|兑换|转|换|兑)[成为]?|折?合|对)(?:多少|几)?个? ?|多少个?|几|(?<=[一-鿿]) )$/i;

export interface Quantity<Unit> {
  /** Missing in a question such as `km to miles`. */
  amount?: Fraction;
  unit: Unit;
}

type Lookup<Unit> = (name: string) => Unit | undefined;

/** A unit with an amount before it or none. The longest name wins, so `5千克` is 5 kg. */
export function quantityOf<Unit>(text: string, lookup: Lookup<Unit>): Quantity<Unit> | undefined {
  const bare = lookup(text);
  if (bare) return { unit: bare };
  for (let at = 1; at < text.length; at++) {
    // `am` is not `a m`.
    if (/^[a-z]{2}/i.test(text.slice(at - 1))) continue;
    const unit = lookup(text.slice(at).trim().replace(/^个/, ''));
    const amount = unit && amountOf(text.slice(0, at).trim());
    if (unit && amount) return { amount, unit };
  }
  return undefined;
}

/** Every way to read the text as something to convert and a unit to convert it to. `in` is a unit and a connector. */
export function* readings<Unit>(text: string, lookup: Lookup<Unit>): Generator<{ source: string; to: Unit }> {
  const ordered = text.replace(TARGET_FIRST, '$2 to $1');
  for (let at = 1; at < ordered.length; at++) {
    const to = lookup(ordered.slice(at));
    const before = ordered.slice(0, at);
    if (to && CONNECTOR.test(before)) yield { source: before.replace(CONNECTOR, '').trim(), to };
  }
}

export const ONE = new Fraction(1);
