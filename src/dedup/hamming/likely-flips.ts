/** A set of header bits to flip. */
interface Flip {
  mask: number;
  size: number;
  cost: number;
  /** The place of its steadiest bit in the order of volatility. */
  last: number;
  /** The same set without that bit. */
  rest: Flip | undefined;
}

/**
 * Up to `count` masks of at most `maxBits` header bits, starting with 0, in the order in which a small edit is
 * likely to flip just those bits. A bit whose sum is near 0 flips easily. If an edit moves each sum by a logistic
 * amount, the log-odds of a flip fall in proportion to the sum's size, so the likeliest set has the least total.
 * Sood and Loguinov instead estimate each bit's chance from a sample of the collection, and keep a heap for each size.
 */
export function likelyFlips(sums: Float64Array, headerBits: number, maxBits: number, count: number): number[] {
  const order = byVolatility(sums, headerBits);
  const extend = (rest: Flip, last: number): Flip => {
    const bit = order[last] as number;
    const mask = rest.mask | (1 << (headerBits - 1 - bit));
    return { mask, size: rest.size + 1, cost: rest.cost + Math.abs(sums[bit] as number), last, rest };
  };

  const masks: number[] = [];
  const waiting: Flip[] = [{ mask: 0, size: 0, cost: 0, last: -1, rest: undefined }];
  for (let flip = waiting.pop(); flip && masks.length < count; flip = waiting.pop()) {
    masks.push(flip.mask);
    // Each set is reached once, from one that costs no more: by moving its last bit on, or by adding the next.
    const next = flip.last + 1;
    if (next === headerBits) continue;
    if (flip.rest) enqueue(waiting, extend(flip.rest, next));
    if (flip.size < maxBits) enqueue(waiting, extend(flip, next));
  }
  return masks;
}

/** An insertion sort, which on so few bits beats the built-in sort with its callback. */
function byVolatility(sums: Float64Array, headerBits: number): number[] {
  const order: number[] = [];
  for (let bit = 0; bit < headerBits; bit++) {
    const margin = Math.abs(sums[bit] as number);
    let at = bit;
    for (; at > 0 && Math.abs(sums[order[at - 1] as number] as number) > margin; at--) {
      order[at] = order[at - 1] as number;
    }
    order[at] = bit;
  }
  return order;
}

/** Keeps the cheapest last. The queue is never longer than the number of probes, which is too short for a heap. */
function enqueue(waiting: Flip[], flip: Flip): void {
  let at = waiting.length;
  for (; at > 0 && (waiting[at - 1] as Flip).cost <= flip.cost; at--) waiting[at] = waiting[at - 1] as Flip;
  waiting[at] = flip;
}
