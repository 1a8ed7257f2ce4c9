import { nameOf } from '../url-key.js';
import { TRACKER } from './schemes.js';

const PARTS = /^([^?#]*)\?([^#]*)(.*)$/s;

/** The link to show. Cut from the text rather than rebuilt, so that all else stays as the engine gave it. */
export function withoutTrackers(url: string): string {
  if (!url.includes('?')) return url;
  const [, page, query, fragment] = PARTS.exec(url) ?? [];
  if (!query) return url;
  const kept = query.split('&').filter((parameter) => !TRACKER.test(nameOf(parameter)));
  return `${page}${kept.length > 0 ? '?' : ''}${kept.join('&')}${fragment}`;
}
