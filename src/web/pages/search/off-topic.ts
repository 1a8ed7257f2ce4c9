import { mergeHits } from '../../../merge/merge.js';
import type { Plan } from '../../../query/plan.js';
import { buildAnswer } from '../../../search/answer.js';
import type { Answer } from '../../../search/types.js';

/** Asked again, the engine might answer otherwise, and the reader wants to see what was kept out. */
async function recalled(plan: Plan): Promise<Answer | undefined> {
  const [member, ...others] = plan.asked;
  if (!member || others.length > 0) return undefined;
  // Replies are kept by category, and the search that hid these hits may have had any of the engine's, or none.
  const asked = [...member.categories, undefined].map((category) => member.recall?.({ ...plan.query, category }));
  const reply = (await Promise.all(asked)).find((one) => one?.status === 'off-topic');
  if (!reply) return undefined;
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
    results: [...answer.results, ...mergeHits(hits, { method: 'url', plainText: true }).results],
    engines: answer.engines.map(({ offTopicHits, ...report }) => report),
  };
}
