import { failedReply, type Reply } from '../../engines/member.js';
import { failure } from '../../model/failure.js';
import type { Pace, State } from '../../state/types.js';
import { timeLeft } from '../time.js';

const DAY_MS = 86_400_000;
/** The share of its time that a request keeps for the answer: what the engine took last, within these bounds. */
const KEPT_FOR_ANSWER = { least: 0.25, most: 0.6 };

/** How often an engine may be asked. */
interface Turns {
  /** Books a turn, and gives the wait for it or the reply of an engine that has none. */
  book(deadline: number): Promise<number | Reply>;
  /** Counts a request against the day's cap. Gives a reply if it must not be sent. */
  spend(): Promise<Reply | undefined>;
  noteAnswerTime(ms: number): void;
}

export function createTurns({ pace, notes }: State, id: string, gap: Pace, maxPerDay: number | undefined): Turns {
  let answerMs = 0;
  // Days are those of UTC.
  const dayKey = () => `day:${id}:${Math.floor(Date.now() / DAY_MS)}`;
  const restOfDay = () => DAY_MS - (Date.now() % DAY_MS);
  const capped = (limit: number) => failedReply('resting', failure('daily_cap', { limit, waitMs: restOfDay() }));

  return {
    async book(deadline) {
      if (maxPerDay && Number(await notes.get(dayKey())) >= maxPerDay) return capped(maxPerDay);
      if (gap.intervalMs === 0) return 0;
      const left = timeLeft(deadline);
      const kept = Math.min(Math.max(answerMs, KEPT_FOR_ANSWER.least * left), KEPT_FOR_ANSWER.most * left);
      const wait = await pace(`pace:${id}`, gap, left - kept);
      return wait ?? failedReply('resting', failure('paced', { intervalMs: gap.intervalMs }));
    },
    spend: async () =>
      maxPerDay && (await notes.count(dayKey(), restOfDay())) > maxPerDay ? capped(maxPerDay) : undefined,
    noteAnswerTime(ms) {
      answerMs = ms;
    },
  };
}
