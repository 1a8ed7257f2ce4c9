import type { SafeSearch } from '../../engines/types.js';
import { InputError } from '../../model/input-error.js';
import { type SearchRequest, TIME_RANGES } from '../../query/request.js';
import type { Form } from '../form.js';

/** LangChain gives up after 5 s. */
const DEFAULT_LIMIT_MS = 4500;
const LANGUAGE = /^(auto|all|[a-z]{2,3}(-[a-zA-Z]{2})?)$/;

export type Filters = Pick<SearchRequest, 'lang' | 'time' | 'safe' | 'deadlineMs'> & { page: number };

function checked(form: Form, name: string, pattern: RegExp, unset: readonly string[] = ['']): string | undefined {
  const value = form.get(name);
  if (value === undefined || unset.includes(value)) return undefined;
  if (pattern.test(value)) return value;
  throw new InputError('bad_parameter', `Invalid value "${value.slice(0, 60)}" for parameter ${name}`);
}

export function filtersOf(form: Form): Filters {
  const language = checked(form, 'language', LANGUAGE, []);
  const safe = checked(form, 'safesearch', /^[012]$/);
  const time = checked(form, 'time_range', new RegExp(`^(${TIME_RANGES.join('|')})$`), ['', 'None']);
  const seconds = checked(form, 'timeout_limit', /^(\d+(\.\d*)?|\.\d+)$/, ['', 'None']);
  return {
    page: Number(checked(form, 'pageno', /^0*[1-9]\d*$/) ?? 1),
    lang: language === 'auto' || language === 'all' ? undefined : language,
    safe: safe === undefined ? undefined : (Number(safe) as SafeSearch),
    time: TIME_RANGES.find((range) => range === time),
    deadlineMs: Number(seconds) * 1000 || DEFAULT_LIMIT_MS,
  };
}
