import { merge } from '../../../merge/merge.js';
import type { Plan } from '../../../query/plan.js';
import { buildAnswer } from '../../../search/answer.js';
import type { Answer } from '../../../search/types.js';

/** Asked again, the engine might answer otherwise, and the reader wants to see what was kept out. */
async function recalled(plan: Plan): Promise<Answer | undefined> {
  const [member, ...others] = plan.asked;
  const reply = await member?.recall?.(plan.query);
  if (!member || others.length > 0 || reply?.status !== 'off-topic') return undefined;
  return buildAnswer(plan, [{ name: member.name, reply: { ...reply, cached: true }, ms: 0 }], []);
}

/** An answer with the off-topic hits as its results. */
export async function offTopicAnswer(plan: Plan, search: () => Promise<Answer>): Promise<Answer> {
  const answer = (await recalled(plan)) ?? (await search());
  const hits = answer.engines.flatMap(({ name, offTopicHits = [] }) =>
    offTopicHits.map((hit) => ({ ...hit, engine: name })),
  );
  return {
    ...answer,
    results: [...answer.results, ...merge(hits, { method: 'url' })],
    engines: answer.engines.map(({ offTopicHits, ...report }) => report),
  };
}
