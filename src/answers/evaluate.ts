// Sums are worked in exact fractions, so that 0.1 + 0.2 - 0.3 is 0. Only roots, logarithms and angles use doubles.
import Fraction from 'fraction.js';
import { DECIMAL, decimalOf } from './numbers.js';

const TOKEN = new RegExp(String.raw`${DECIMAL}|[a-z]+(?:2|10)?(?=\()|[a-z]+|\S`, 'g');
const NUMBER = new RegExp(`^${DECIMAL}$`);
/** Above and below the line, at every step. It keeps each step within microseconds, and each value within a double. */
const MAX_DIGITS = 300;
const LIMIT = 10n ** BigInt(MAX_DIGITS);
/** The largest whose factorial is under the limit. */
const MAX_FACTORIAL = 166;
/** The digits of a double that its rounding leaves alone. */
const SURE_DIGITS = 15;
/** What rounding leaves of a sine or cosine that is 0, as a share of the angle. */
const ZERO_NOISE = 1e-14;
const MAX_ANGLE = 100;

function sin(angle: number): number {
  if (Math.abs(angle) > MAX_ANGLE) return Number.NaN;
  const value = Math.sin(angle);
  return Math.abs(value) < ZERO_NOISE * Math.abs(angle) ? 0 : value;
}

const cos = (angle: number): number => sin(Math.abs(angle) + Math.PI / 2);

const FUNCTIONS = new Map<string, (value: number) => number>(
  Object.entries({
    cbrt: Math.cbrt,
    exp: (value: number) => Math.exp(value) || Number.NaN,
    ln: Math.log,
    log: Math.log10,
    log10: Math.log10,
    log2: Math.log2,
    sin,
    cos,
    tan: (angle: number) => sin(angle) / cos(angle),
  }),
);
const CONSTANTS = new Map(Object.entries({ pi: Math.PI, e: Math.E }));

class NoAnswer extends Error {}

function bounded(value: Fraction): Fraction {
  if (value.n >= LIMIT || value.d >= LIMIT) throw new NoAnswer();
  return value;
}

function nonZero(value: Fraction): Fraction {
  if (value.n === 0n) throw new NoAnswer();
  return value;
}

function factorial(value: Fraction): Fraction {
  if (value.d !== 1n || value.s < 0 || value.n > MAX_FACTORIAL) throw new NoAnswer();
  let product = 1n;
  for (let factor = 2n; factor <= value.n; factor++) product *= factor;
  return new Fraction(product, 1n);
}

/** Recursive descent, one method for each level of precedence. */
class Reader {
  /** A double had a part in the value. */
  rounded = false;
  readonly #tokens: string[];
  #at = 0;

  constructor(expression: string) {
    this.#tokens = expression.match(TOKEN) ?? [];
  }

  whole(): Fraction {
    const value = this.#sum();
    if (this.#at < this.#tokens.length) throw new NoAnswer();
    return value;
  }

  #take(...wanted: string[]): string | undefined {
    return wanted.includes(this.#tokens[this.#at] ?? '') ? this.#tokens[this.#at++] : undefined;
  }

  #fromDouble(value: number): Fraction {
    if (!Number.isFinite(value)) throw new NoAnswer();
    const digits = value.toPrecision(SURE_DIGITS);
    this.rounded ||= !Number.isInteger(value) || Math.abs(value) >= 10 ** SURE_DIGITS;
    return bounded(decimalOf(digits));
  }

  #sum(): Fraction {
    let value = this.#product();
    for (let sign = this.#take('+', '-'); sign; sign = this.#take('+', '-')) {
      const start = this.#at;
      let term = this.#product();
      // As on a pocket calculator, 200 + 10% is 220. But 5% + 10% is 15%.
      const isShare = this.#at === start + 2 && this.#tokens[start + 1] === '%' && this.#tokens[start - 2] !== '%';
      if (isShare) term = term.mul(value);
      const next = bounded(sign === '+' ? value.add(term) : value.sub(term));
      // Where rounded values cancel, what is left is their error.
      if (this.rounded && next.abs().lt(term.abs().div(10_000)) && next.n !== 0n) throw new NoAnswer();
      value = next;
    }
    return value;
  }

  #product(): Fraction {
    let value = this.#signed();
    for (let sign = this.#take('*', '/', 'mod'); sign; sign = this.#take('*', '/', 'mod')) {
      const factor = this.#signed();
      if (sign === '*') value = value.mul(factor);
      else if (sign === '/') value = value.div(nonZero(factor));
      else if (this.rounded) throw new NoAnswer();
      else value = value.sub(value.div(nonZero(factor)).floor().mul(factor));
      bounded(value);
    }
    return value;
  }

  #signed(): Fraction {
    if (this.#take('-')) return this.#signed().neg();
    const base = this.#suffixed();
    return this.#take('^') ? this.#power(base, this.#signed()) : base;
  }

  #power(base: Fraction, exponent: Fraction): Fraction {
    if (base.n === 0n && (exponent.s < 0 || exponent.n === 0n)) throw new NoAnswer();
    const digits = Math.log10(Math.max(Number(base.n), Number(base.d))) * Number(exponent.n);
    if (exponent.d === 1n && exponent.n < 1000 && digits < MAX_DIGITS) return bounded(base.pow(exponent));
    // A double's error grows with the exponent.
    if (exponent.abs().gt(10_000)) throw new NoAnswer();
    const value = base.valueOf() ** exponent.valueOf();
    if (value === 0 && base.n !== 0n) throw new NoAnswer();
    return this.#fromDouble(value);
  }

  #suffixed(): Fraction {
    const value = this.#atom();
    const suffix = this.#take('!', '%', '°', 'deg');
    if (!suffix) return value;
    if (suffix === '!') return factorial(value);
    return suffix === '%' ? value.div(100) : this.#fromDouble((value.valueOf() * Math.PI) / 180);
  }

  #atom(): Fraction {
    const token = this.#tokens[this.#at++] ?? '';
    if (NUMBER.test(token)) return bounded(decimalOf(token));
    if (token === '(') {
      const value = this.#sum();
      if (!this.#take(')')) throw new NoAnswer();
      return value;
    }
    if (token === 'sqrt') return this.#power(this.#atom(), new Fraction(1, 2));
    const constant = CONSTANTS.get(token);
    if (constant) return this.#fromDouble(constant);
    const apply = FUNCTIONS.get(token);
    if (!apply || this.#tokens[this.#at] !== '(') throw new NoAnswer();
    return this.#fromDouble(apply(this.#atom().valueOf()));
  }
}

/** Nothing for what is no expression, has no value or is too large. */
export function evaluate(expression: string): { value: Fraction; rounded: boolean } | undefined {
  const reader = new Reader(expression);
  try {
    return { value: reader.whole(), rounded: reader.rounded };
  } catch (error) {
    if (error instanceof NoAnswer) return undefined;
    throw error;
  }
}
