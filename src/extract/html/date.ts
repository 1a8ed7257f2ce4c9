import { isoTimeOrDay } from '../../text/date.js';

/** A day with a time or a label, as in `2024-05-13 08:30 来源：…` and `Posted on May 13, 2024`. A bare day can be any. */
const DATELINE =
  /(?<!\d)(\d{4}[-/.年]\d\d?[-/.月]\d\d?)日? ?(?:\d\d?:\d\d|来源)|(?:发[布表]于|(?:时间|日期)[:：]|\b(?:posted|published)(?: on|:)) ?(.{8,30})/i;
/** A dateline with its source and its buttons. A longer block is a sentence about some date. */
const MAX_DATELINE_LENGTH = 100;

export const pageDate = (written = ''): string | undefined =>
  isoTimeOrDay(written.trim().slice(0, MAX_DATELINE_LENGTH));

/** The day in the first of a page's lines that reads like a dateline. */
export function datelineDay(lines: string[]): string | undefined {
  for (const line of lines) {
    const [, stamped, labelled] = (line.length <= MAX_DATELINE_LENGTH && DATELINE.exec(line)) || [];
    const day = pageDate(stamped ?? labelled);
    if (day) return day;
  }
  return undefined;
}
