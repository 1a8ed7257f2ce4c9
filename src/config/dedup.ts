import { z } from 'zod';

/** It is part of a route, and names a file. */
const NAME = /^[A-Za-z0-9][\w-]{0,63}$/;
const NAME_RULE = 'must be up to 64 letters, digits, "-" and "_", starting with a letter or digit';

const collectionSchema = z
  .strictObject({
    method: z.enum(['passages', 'simhash'], 'must be passages or simhash').default('passages'),
    index: z.enum(['exact', 'probabilistic'], 'must be exact or probabilistic').default('exact'),
  })
  .refine(({ method, index }) => method === 'simhash' || index === 'exact', {
    path: ['index'],
    message: 'is of no use without the method simhash',
  });

const areDistinct = (names: string[]): boolean =>
  new Set(names.map((name) => name.toLowerCase())).size === names.length;

export const dedupSchema = z.strictObject({
  collections: z
    .record(
      z.string().regex(NAME),
      z.preprocess((value: z.input<typeof collectionSchema> | null) => value ?? {}, collectionSchema),
      { error: ({ code }) => (code === 'invalid_key' ? NAME_RULE : undefined) },
    )
    .refine(
      (collections) => areDistinct(Object.keys(collections)),
      'cannot have names that differ only in case, since some systems would give them one file',
    )
    .nullish()
    .transform((collections) => new Map(Object.entries(collections ?? {}))),
});
