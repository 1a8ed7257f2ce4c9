// What the services that pass on Google's results have in common.
import { localeOf } from '../../text/language.js';
import type { RawHit } from '../read/hit.js';
import { textAt, valueAt } from '../read/json.js';
import { definedValues, RANGE_LETTER } from '../request.js';
import type { EngineQuery } from '../types.js';

export function googleParameters({ text, lang, time }: EngineQuery): Record<string, string> {
  const locale = localeOf(lang);
  const chinese = locale?.language === 'zh' && (locale.traditional ? 'zh-tw' : 'zh-cn');
  return definedValues({
    q: text,
    gl: locale?.region.toLowerCase(),
    hl: chinese || locale?.language,
    tbs: time && `qdr:${RANGE_LETTER[time]}`,
  });
}

export const readGoogleRow = (row: unknown): RawHit => ({
  url: textAt(row, 'link'),
  title: textAt(row, 'title'),
  snippet: textAt(row, 'snippet'),
  date: valueAt(row, 'date'),
});
