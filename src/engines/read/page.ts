import { failure } from '../../model/failure.js';
import type { EngineResponse, Outcome } from '../types.js';
import { all, type Element, first, type ParentNode, parseMarkup, type Selector, textOf } from './dom.js';
import { type RawHit, readHits } from './hit.js';
import { answered, challenged, isChallenge, isSuccess, isWholePage, unlessTooDeep, unusable } from './outcome.js';
import { dropMarked, keepMarked, withoutDeadWeight } from './prune.js';

/** An element of the page, or a test of its HTML without the scripts. */
type Sign = Selector | { test(html: string): boolean };

/** How the Chinese engines say that nothing was found. */
export const NOTHING_IN_CHINESE = /抱歉[，,]?\s*(?:没有|未)找到(?:相关|[与和])/;

/** How to read an engine's pages, in all the layouts that it has. */
export interface Layout {
  /** For speed: a global pattern for the opening tags of the elements that hold all that is read of a good page. */
  keep: RegExp;
  /** For speed: the same for large elements inside those that are never read. */
  drop?: RegExp | ((region: string) => RegExp);
  result: Selector;
  read(result: Element): RawHit | undefined;
  /** The engine's real origin, where its relative links lead to results. */
  base?: string;
  /** Matches the targets that are the engine's own searches or answers, marked up like results. */
  ownPage?: RegExp;
  /** Its own redirect, whose target is unknown, and where a result displays its address. */
  opaque?: { link: RegExp; address: Selector };
  correction?: Selector;
  /** Its related searches. */
  related?: Selector;
  next?(page: ParentNode): Record<string, string> | undefined;
  blocked: readonly Sign[];
  empty: readonly Sign[];
  /** A list without results, where that is the only sign. It proves nothing on a page that was cut off. */
  emptyList?: Selector;
}

/** The host in what an engine displays as an address, such as `tea.example › brew`, unless it is cut short. */
const SHOWN_HOST = /(?:^|\s)(?:https?:\/\/)?((?:[a-z\d-]{1,63}\.){1,8}[a-z]{2,24})(?=$|[\s/›])/i;

function readResult(result: Element, { read, opaque }: Layout): RawHit | undefined {
  const hit = read(result);
  if (!hit?.url || !opaque?.link.test(hit.url)) return hit;
  const host = SHOWN_HOST.exec(textOf(first(result, opaque.address)))?.[1]?.toLowerCase();
  return { ...hit, site: host };
}

function outcomeOf(page: ParentNode, layout: Layout): Outcome {
  const hits = readHits(all(page, layout.result), (result) => readResult(result, layout), layout.base).filter(
    ({ url }) => !layout.ownPage?.test(url),
  );
  const next = hits.length > 0 && layout.next?.(page);
  const correction = layout.correction && textOf(first(page, layout.correction));
  const related = layout.related && all(page, layout.related).map((link) => textOf(link));
  return { ...answered(hits, correction, related), ...(next && { next }) };
}

function leanRegion(html: string, { keep, drop }: Layout): string {
  const region = keepMarked(html, keep);
  return withoutDeadWeight(drop ? dropMarked(region, drop instanceof RegExp ? drop : drop(region)) : region);
}

function readRegion(response: EngineResponse, layout: Layout): Outcome {
  const { utf8 } = response;
  // The page is cut at tags, which are ASCII, so the raw bytes can be cut first. A twentieth is left to decode.
  const lean = utf8
    ? Buffer.from(
        leanRegion(Buffer.from(utf8.buffer, utf8.byteOffset, utf8.length).toString('latin1'), layout),
        'latin1',
      ).toString()
    : leanRegion(response.body, layout);
  return outcomeOf(parseMarkup(lean), layout);
}

function readWholePage(response: EngineResponse, layout: Layout): Outcome {
  const html = withoutDeadWeight(response.body);
  const page = parseMarkup(html);
  const shows = (sign: Sign): boolean => ('test' in sign ? sign.test(html) : first(page, sign) !== undefined);
  const outcome = isSuccess(response) ? outcomeOf(page, layout) : undefined;
  if (outcome?.status === 'ok') return outcome;
  if (layout.blocked.some(shows) || isChallenge(page)) return challenged();
  const hasEmptyList = layout.emptyList && isWholePage(html) && shows(layout.emptyList);
  if (outcome && (layout.empty.some(shows) || hasEmptyList)) return outcome;
  return unusable(response, failure('layout_changed'));
}

/** Results come first, then the signs of a block, then those of "nothing found". Any other page is an error. */
export function readPage(response: EngineResponse, layout: Layout): Outcome {
  return unlessTooDeep(() => {
    const quick = isSuccess(response) ? readRegion(response, layout) : undefined;
    return quick?.status === 'ok' ? quick : readWholePage(response, layout);
  });
}
