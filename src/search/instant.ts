import { calculate } from '../answers/index.js';
import type { Reply } from '../engines/member.js';
import type { Plan } from '../query/plan.js';
import type { Deadlines } from './fan-out.js';
import { byDeadline } from './time.js';
import type { Answer } from './types.js';

/** A card is not worth a longer wait, once the list is there. */
const CARD_GRACE_MS = 400;

interface Instant {
  /** Adds what is known by now. */
  addTo(answer: Answer): Answer;
  /** Waits for the engines that are still out, once the list's own have answered. */
  settle(): Promise<unknown>;
}

/** Works out a sum or a conversion, and asks the engines that answer beside the list. Their failures show nowhere. */
export function startInstant({ instant, query }: Plan, { own, requests }: Deadlines): Instant {
  const calculated = instant && calculate(query.text);
  const replies: Reply[] = [];
  const asking = (calculated ? [] : (instant ?? [])).map((member) => ({
    isCard: member.beside !== undefined,
    done: member.ask(query, requests).then((reply) => replies.push(reply)),
  }));
  return {
    addTo(answer) {
      const infobox = answer.infobox ?? replies.find((reply) => reply.infobox)?.infobox;
      const answers = [
        ...(calculated ? [calculated] : []),
        ...answer.answers,
        ...replies.flatMap((one) => one.answers ?? []),
      ];
      return { ...answer, answers, ...(infobox && { infobox }) };
    },
    settle() {
      const soon = Math.min(own, performance.now() + CARD_GRACE_MS);
      return Promise.all(asking.map(({ isCard, done }) => byDeadline(done, isCard ? soon : own, undefined)));
    },
  };
}
