import { z } from 'zod';
import { definitionSchema } from '../engines/configured.js';
import { builtInEngines, sampleEngines } from '../engines/index.js';
import { milliseconds, proxyUrl, secret, webUrl } from './values.js';

export const LOCAL_ENGINE = 'local';
export const BUILT_IN_NAMES = [...builtInEngines, ...sampleEngines].map(({ name }) => name).concat(LOCAL_ENGINE);

/** Names stand in comma lists, bangs and metric labels. */
const NAME = /^[\p{L}\p{N}][\p{L}\p{N}._-]{0,39}$/u;
const category = z
  .string()
  .regex(NAME, 'must be one word')
  .refine((name) => name !== 'sample', 'cannot be "sample", which is never mixed with real engines');

const settings = {
  enabled: z.boolean().optional(),
  weight: z.number().positive().max(1000).optional(),
  minIntervalMs: milliseconds.min(0).optional(),
  baseUrl: webUrl.optional(),
  apiKey: secret.optional(),
  /** `false` goes past the common proxy. */
  proxy: z.union([z.literal(false), proxyUrl], 'must be false or the address of a proxy').optional(),
  maxPerDay: z.int().min(1).optional(),
  categories: z.array(category).min(1).optional(),
};
const settingsSchema = z.strictObject(settings);
export const definedSchemas = definitionSchema.options.map((option) => option.safeExtend(settings));

export type EngineEntry = z.output<typeof settingsSchema> & { definition?: z.output<typeof definitionSchema> };
type EngineEntryInput = z.input<typeof settingsSchema> | z.input<(typeof definedSchemas)[number]>;

function schemaFor(name: string, entry: unknown): z.ZodType<EngineEntry> | string {
  const { type, apiKey } = (entry ?? {}) as { type?: unknown; apiKey?: unknown };
  // With a `type` it is the operator's engine, even under a built-in name: a new release must not break it.
  if (type === undefined && BUILT_IN_NAMES.includes(name)) {
    // ONEFOLD_ENGINES_BRAVE_API_KEY reads as `brave.apiKey`, where `brave-api` was meant.
    if (name !== 'brave' || !apiKey) return settingsSchema;
    return 'takes no key; set engines.brave-api.apiKey (ONEFOLD_ENGINES_BRAVE_API_API_KEY)';
  }
  if (!NAME.test(name)) return 'is not a usable name: take letters, digits and dashes';
  const types = definedSchemas.map((schema) => schema.shape.type.value);
  const schema = definedSchemas.find((option) => option.shape.type.value === type);
  if (schema) {
    return schema.transform(
      ({ enabled, weight, minIntervalMs, baseUrl, apiKey, proxy, maxPerDay, categories, ...definition }) => {
        return {
          enabled,
          weight,
          minIntervalMs,
          baseUrl,
          apiKey,
          proxy,
          maxPerDay,
          categories,
          definition,
        } as EngineEntry;
      },
    );
  }
  if (type !== undefined) return `must have one of these as its type: ${types.join(', ')}`;
  return `is not a built-in engine (${BUILT_IN_NAMES.join(', ')}), so it needs a type: ${types.join(', ')}`;
}

export const enginesSchema = z.record(z.string(), z.custom<EngineEntryInput>()).transform((entries, context) => {
  const engines = new Map<string, EngineEntry>();
  for (const [name, entry] of Object.entries(entries)) {
    const schema = schemaFor(name, entry);
    if (typeof schema === 'string') {
      context.addIssue({ code: 'custom', path: [name], message: schema });
      continue;
    }
    const parsed = schema.safeParse(entry ?? {});
    if (parsed.success) engines.set(name, parsed.data);
    for (const issue of parsed.error?.issues ?? []) context.addIssue({ ...issue, path: [name, ...issue.path] });
  }
  return engines;
});
