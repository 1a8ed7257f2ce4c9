import type { Outcome } from '../types.js';

/** The detail `image`. A size can come as text, and is left out where it is no whole number. */
export function picture(url: string, width?: unknown, height?: unknown): object {
  const size = (value: unknown) => (Number.isSafeInteger(Number(value)) ? Number(value) : undefined);
  return { url, width: size(width), height: size(height) };
}

/** Many pictures have no title, and a hit needs one. */
export const titleOrFileName = (title: string, address: string): string =>
  title.trim() || (URL.parse(address)?.pathname.split('/').at(-1) ?? '');

/** A hit whose picture has no web address cannot stand in a grid. Only a list that has no better is left as it is. */
export function withPicturesOnly(outcome: Outcome): Outcome {
  const hits = outcome.hits.filter(({ image }) => image);
  return hits.length > 0 ? { ...outcome, hits } : outcome;
}
