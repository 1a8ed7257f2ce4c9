import type { z } from 'zod';
import { InputError } from '../model/input-error.js';
import { type Config, configSchema } from './schema.js';

/** Names the place, such as a file and line, that set a key. */
export type Locate = (path: readonly string[]) => string | undefined;

function faultsOf(issue: z.core.$ZodIssue): { path: string[]; text: string }[] {
  const path = issue.path.map(String);
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => ({ path: [...path, key], text: `unknown key "${[...path, key].join('.')}"` }));
  }
  const subject = path.length > 0 ? `"${path.join('.')}"` : 'the configuration';
  if (issue.code === 'invalid_type' && issue.message.endsWith('received undefined')) {
    return [{ path, text: `${subject} is missing` }];
  }
  const isSentence = /^(must|is|cannot|takes) /.test(issue.message);
  return [{ path, text: `${subject}${isSentence ? '' : ':'} ${issue.message.replace(/^Invalid input: /, '')}` }];
}

/** Checks a configuration and fills in its defaults. No message repeats a value, since it may be a key. */
export function parseConfig(input: unknown = {}, locate: Locate = () => undefined): Config {
  const parsed = configSchema.safeParse(input);
  if (parsed.success) return parsed.data;
  const lines = parsed.error.issues.flatMap(faultsOf).map(({ path, text }) => {
    const place = locate(path);
    return place ? `${place}: ${text}` : text;
  });
  throw new InputError('bad_config', lines.join('\n'));
}
