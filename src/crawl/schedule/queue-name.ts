import { sectionOf } from '../links/traps.js';
import { hostOf } from '../links/url.js';
import { THE_REST } from './sections.js';

/** A queue's name is its host and then its section. That of the first queue has no section. */
export const queueName = (host: string, section: string[]): string => JSON.stringify([host, ...section]);
export const parseQueueName = (queue: string) => JSON.parse(queue) as [host: string, ...section: string[]];

/** Whether a URL's section is one of these queues, or may be among "the rest" that one of them holds. */
export function isInAnyOf(queues: string[]): (url: string) => boolean {
  const names = new Set(queues);
  return (url) => {
    const section = sectionOf(url);
    const rests = section.map((_, level) => [...section.slice(0, level), THE_REST]);
    return [section, ...rests].some((path) => names.has(queueName(hostOf(url), path)));
  };
}
