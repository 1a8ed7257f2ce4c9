import { z } from 'zod';
import { fieldFault, selectorFault } from './html.js';
import { addressFault, type Placeholder, placeholdersIn, templateFault } from './template.js';

const checked = (faultOf: (text: string) => string | undefined): z.ZodString =>
  z.string().superRefine((text, context) => {
    const message = faultOf(text);
    if (message) context.addIssue({ code: 'custom', message });
  });

const selector = checked(selectorFault);
const path = z.string().regex(/^[^[\]$*]*$/, 'must be a path of keys such as data.items or links.0.href');
const template = checked(templateFault);
const value = z.union([z.string(), z.number(), z.boolean()]);

const request = {
  url: checked(addressFault),
  label: z.string().min(1).optional(),
  headers: z.record(z.string().regex(/^[\w-]+$/, 'is not the name of a header'), template).optional(),
  form: z.record(z.string(), template).optional(),
  firstPage: z.int().min(0).optional(),
  pageSize: z.int().min(1).optional(),
  timeValues: z.partialRecord(z.enum(['day', 'week', 'month', 'year']), value).optional(),
  safeValues: z.tuple([value, value, value]).optional(),
};

const fields = <Field extends z.ZodString>(field: Field) => ({
  url: field,
  title: field,
  snippet: field.optional(),
  date: field.optional(),
});

/** The placeholders in all that a definition sends. */
export function placeholdersOf({ url, form, headers }: Pick<Definition, 'url' | 'form' | 'headers'>): Set<Placeholder> {
  return new Set([url, ...Object.values(form ?? {}), ...Object.values(headers ?? {})].flatMap(placeholdersIn));
}

const sendsQuery = z.superRefine<{ url: string; form?: Record<string, string> }>((definition, context) => {
  if (placeholdersOf(definition).has('query')) return;
  context.addIssue({ code: 'custom', path: ['url'], message: 'must have {query} where the query goes' });
});

/** The keys that define an engine made of configuration. */
export const definitionSchema = z.discriminatedUnion('type', [
  z
    .strictObject({
      type: z.literal('html'),
      ...request,
      select: z.strictObject({
        result: selector,
        ...fields(checked(fieldFault)),
        empty: selector.optional(),
        blocked: selector.optional(),
      }),
    })
    .check(sendsQuery),
  z
    .strictObject({ type: z.literal('json'), ...request, select: z.strictObject({ result: path, ...fields(path) }) })
    .check(sendsQuery),
  z.strictObject({ type: z.literal('opensearch'), ...request }).check(sendsQuery),
]);

export type Definition = z.infer<typeof definitionSchema>;
