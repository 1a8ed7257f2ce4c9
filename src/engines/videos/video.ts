import { dateOfAge } from '../news/age.js';
import type { RawHit } from '../read/hit.js';

/** `4:59`, `1:02:53`, `125:07` or a number of seconds. */
const LENGTH = /^\d{1,6}(?::\d\d?){0,2}(?:\.\d+)?$/;

function secondsOf(length: string): number | undefined {
  const text = length.trim();
  return LENGTH.test(text) ? Math.round(text.split(':').reduce((sum, part) => sum * 60 + Number(part), 0)) : undefined;
}

interface Printed {
  length: string;
  author: string;
  views?: string;
}

/** The details of a video, from the texts that an engine gives. */
export const videoDetails = ({ length, author, views = '' }: Printed): Pick<RawHit, 'video'> & { facts: object[] } => ({
  video: { durationSeconds: secondsOf(length), author },
  facts: [
    { label: 'views', value: /^\d+$/.test(views) ? Number(views).toLocaleString('en') : views.replace(/ views?$/, '') },
  ],
});

/** The same with an age. One that is too rough for a date, such as `5 years ago`, becomes a fact. */
export function agedVideoDetails(printed: Printed, age: string, now: number): Pick<RawHit, 'video' | 'facts' | 'date'> {
  const { video, facts } = videoDetails(printed);
  const date = dateOfAge(age, now);
  return { video, date, facts: date ? facts : [...facts, { label: 'uploaded', value: age }] };
}
