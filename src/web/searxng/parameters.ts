import type { SafeSearch } from '../../engines/types.js';
import { InputError } from '../../model/input-error.js';
import { type SearchRequest, TIME_RANGES } from '../../query/request.js';
import { languageTag } from '../../text/language.js';
import type { Form } from '../form.js';

/** LangChain gives up after 5 s. */
const DEFAULT_LIMIT_MS = 4500;

type Filters = Pick<SearchRequest, 'lang' | 'time' | 'safe' | 'deadlineMs'> & { page: number };

const invalid = (name: string, value: string) =>
  new InputError('bad_parameter', `Invalid value "${value.slice(0, 60)}" for parameter ${name}`);

function checked(form: Form, name: string, pattern: RegExp, unset: readonly string[] = ['']): string | undefined {
  const value = form.get(name);
  if (value === undefined || unset.includes(value)) return undefined;
  if (pattern.test(value)) return value;
  throw invalid(name, value);
}

/** Open WebUI sends a list. No engine takes several languages, so a list of several limits the search to none. */
function languageOf(form: Form): string | undefined {
  const value = form.get('language') ?? 'auto';
  const tags = value.match(/[^\s,]+/g) ?? [''];
  if (!tags.every((tag) => tag === 'auto' || languageTag(tag))) throw invalid('language', value);
  if (tags.length > 1) return 'all';
  return tags[0] === 'auto' ? undefined : tags[0];
}

export function filtersOf(form: Form): Filters {
  const safe = checked(form, 'safesearch', /^[012]$/);
  const time = checked(form, 'time_range', new RegExp(`^(${TIME_RANGES.join('|')})$`), ['', 'None']);
  const seconds = checked(form, 'timeout_limit', /^(\d+(\.\d*)?|\.\d+)$/, ['', 'None']);
  return {
    page: Number(checked(form, 'pageno', /^0*[1-9]\d*$/) ?? 1),
    lang: languageOf(form),
    safe: safe === undefined ? undefined : (Number(safe) as SafeSearch),
    time: TIME_RANGES.find((range) => range === time),
    deadlineMs: Number(seconds) * 1000 || DEFAULT_LIMIT_MS,
  };
}
