import type { Plan } from '../query/plan.js';
import type { Arrival } from './answer.js';
import { TIMED_OUT } from './remote/link.js';
import { byDeadline } from './time.js';

export interface Deadlines {
  started: number;
  /** When this search stops waiting. */
  own: number;
  /** When requests are aborted. A hurried search leaves them running, as a patient one may share them. */
  requests: number;
}

/** Asks the engines at once. Arrivals are always in the plan's order, so the order of answering changes nothing. */
export function fanOut(
  { asked, query }: Plan,
  deadlines: Deadlines,
  onArrival?: (soFar: Arrival[], pending: string[]) => void,
): Promise<Arrival[]> {
  const slots: (Arrival | undefined)[] = asked.map(() => undefined);
  return Promise.all(
    asked.map(async (member, at) => {
      const reply = await byDeadline(member.ask(query, deadlines.requests), deadlines.own, TIMED_OUT);
      const arrival = { name: member.name, reply, ms: performance.now() - deadlines.started };
      slots[at] = arrival;
      const pending = asked.filter((_, slot) => !slots[slot]).map(({ name }) => name);
      const soFar = slots.filter((slot) => slot !== undefined);
      if (pending.length > 0) onArrival?.(soFar, pending);
      return arrival;
    }),
  );
}
