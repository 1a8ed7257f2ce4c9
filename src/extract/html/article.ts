// Finds the article among a page's blocks: the box where prose is densest, less what is named or built like its trimmings.
import { TERM_LEVEL } from '../types.js';
import type { Block, Box } from './blocks.js';
import { bytesOf, isProse } from './region.js';
import { isTrimming } from './trimmings.js';

/** In bytes of UTF-8, where a Chinese character weighs as much as the letters it stands for. Shorter is a label. */
const MIN_SENTENCE_BYTES = 30;
const CLAUSE_MARK = /[.,!?;:](?:\s|$)|[。，！？；、،।]/;
/** What text without a stop or comma counts for: a name, a table's row, or a script that has none. */
const UNMARKED_WEIGHT = 0.4;
/** What prose counts for one box further out. Above a half, so that two equal parts of an article outweigh either. */
const DECAY = 0.6;
/** What prose counts for in a trimming. Not nothing, since a wrapper of the whole page may have such a name. */
const TRIMMING_WEIGHT = 0.15;
/** A box with an `<h1>` and this much prose, more than a site's motto, wraps the article whatever its name. */
const MIN_WRAPPED_BYTES = 600;
/** A box further out belongs to the article if it adds this share of prose, and mostly prose. */
const GROWTH = { minShare: 0.3, minProse: 0.7 };
/** Classes of an article's parts, as against those of a layout's rows and columns. A part has a sentence or more. */
const PART = /sect|chapter|text|body|paragraph/i;
const MIN_PART_BYTES = 80;
/** A box with more of its text in links is a menu or a list of teasers. */
const MAX_LINK_SHARE = 0.5;

/** A line of the screen, and how much of an article such lines may be and still be dropped from its two ends. */
const EDGE = { maxLineBytes: 120, maxShare: 0.25 };
const SENTENCE_END = /[.!?。！？…।]["'”’)）」]?$|。/;
const LISTED = new Set(['li', 'dt', 'dd', 'td', 'th', 'pre', 'blockquote']);

/** These stand in an article and never hold all of one. */
const PARTS_OF_TEXT = new Set(['p', 'ul', 'ol', 'li', 'dl', 'dd', 'pre', 'blockquote']);

const CELL = /^t[dh]$/;

/** Sums over a box and all that it holds. */
interface Tally {
  blocks: number;
  bytes: number;
  linked: number;
  /** The worth of its text, without that of the trimmings in it. */
  prose: number;
  /** The same, counting for less the further in it lies. */
  density: number;
  /** Bytes outside the trimmings in it. */
  plain: number;
  /** Listings and defined terms, outside the trimmings in it. */
  entries: number;
  hasHeadline: boolean;
  isTrimming: boolean;
}

const isData = ({ box, linkShare }: Block): boolean =>
  linkShare === 0 && (CELL.test(box.name) || CELL.test(box.parent?.name ?? ''));

function worthOf(block: Block, bytes: number): number {
  const { text, linkShare, level } = block;
  if (bytes < MIN_SENTENCE_BYTES && isData(block)) return bytes * UNMARKED_WEIGHT;
  if (level > 0 || bytes < MIN_SENTENCE_BYTES || linkShare > MAX_LINK_SHARE) return 0;
  return bytes * (1 - linkShare) * (CLAUSE_MARK.test(text) ? 1 : UNMARKED_WEIGHT);
}

const isEntry = (block: Block): boolean =>
  block.box.name === 'pre' || (block.level === TERM_LEVEL && block.anchor !== undefined);

const areOfOneKind = (a: Box, b: Box): boolean =>
  a.name === b.name &&
  a.attributes.class === b.attributes.class &&
  (a.name === 'section' || PART.test(a.attributes.class ?? ''));

/** A page's boxes with their tallies. */
class Layout {
  readonly #boxes: Box[];
  readonly #tallies: Tally[];

  constructor(boxes: Box[], blocks: Block[]) {
    this.#boxes = boxes;
    this.#tallies = boxes.map(() => ({
      blocks: 0,
      bytes: 0,
      linked: 0,
      prose: 0,
      density: 0,
      plain: 0,
      entries: 0,
      hasHeadline: false,
      isTrimming: false,
    }));
    for (const block of blocks) this.#addBlock(block);
    for (const box of boxes.toReversed()) this.#addToParent(box);
  }

  of(box: Box): Tally {
    return this.#tallies[box.index] as Tally;
  }

  densest(): Box {
    const weights = new Float64Array(this.#boxes.length);
    let best = { box: this.#boxes[0] as Box, score: 0 };
    for (const box of this.#boxes) {
      const { isTrimming, density, linked, bytes } = this.of(box);
      const weight = (box.parent ? (weights[box.parent.index] as number) : 1) * (isTrimming ? TRIMMING_WEIGHT : 1);
      weights[box.index] = weight;
      const score = weight * density * (1 - linked / bytes);
      if (score > 0 && score >= best.score) best = { box, score };
    }
    let { box } = best;
    while (box.parent && PARTS_OF_TEXT.has(box.name)) box = box.parent;
    return box;
  }

  /** An article may come in parts, between which stand pictures, advertisements or the headings of sections. */
  widened(seed: Box): Box {
    const repeated = this.#repeatedAround(seed);
    let found = seed;
    let isPastArticle = false;
    for (let box = seed; box.parent && !this.of(box).isTrimming; box = box.parent) {
      const [inner, outer] = [this.of(found), this.of(box.parent)];
      const added = outer.prose - inner.prose;
      const isMoreProse =
        added >= inner.prose * GROWTH.minShare && added >= (outer.plain - inner.plain) * GROWTH.minProse;
      isPastArticle ||= box.name === 'article' || box.name === 'main';
      const isOnePart = inner.prose * 2 > this.of(box).prose && (repeated.has(box) || areOfOneKind(box, box.parent));
      if (((isMoreProse || isOnePart) && !isPastArticle) || outer.entries > inner.entries) found = box.parent;
    }
    return found;
  }

  /** For each box, whether its text belongs to the article in `root`. */
  within(root: Box): Uint8Array {
    const isKept = new Uint8Array(this.#boxes.length);
    isKept[root.index] = 1;
    for (const box of this.#boxes.slice(root.index + 1)) {
      const { isTrimming, blocks, linked, bytes, prose } = this.of(box);
      const isMenu = blocks > 1 && linked > bytes * MAX_LINK_SHARE && prose < this.of(root).prose * GROWTH.minShare;
      if (box.parent && isKept[box.parent.index] && !isTrimming && !isMenu) isKept[box.index] = 1;
    }
    return isKept;
  }

  /** The boxes around `seed`, itself included, that have a sibling of their own kind with prose in it. */
  #repeatedAround(seed: Box): Set<Box> {
    const childOf = new Map<Box | undefined, Box>();
    for (let box = seed; box.parent; box = box.parent) childOf.set(box.parent, box);
    const repeated = new Set<Box>();
    for (const sibling of this.#boxes) {
      const box = childOf.get(sibling.parent);
      if (box && box !== sibling && areOfOneKind(box, sibling) && this.of(sibling).prose >= MIN_PART_BYTES)
        repeated.add(box);
    }
    return repeated;
  }

  #addBlock(block: Block): void {
    const tally = this.of(block.box);
    const bytes = Buffer.byteLength(block.text);
    const worth = worthOf(block, bytes);
    tally.blocks++;
    tally.hasHeadline ||= block.level === 1;
    tally.bytes += bytes;
    // Short cells are what a table is made of, and no sign of clutter.
    tally.plain += isData(block) ? worth : bytes;
    tally.linked += bytes * block.linkShare;
    tally.prose += worth;
    tally.density += worth;
    tally.entries += Number(isEntry(block));
  }

  #addToParent(box: Box): void {
    const inner = this.of(box);
    if (!box.parent || inner.blocks === 0) return;
    inner.isTrimming = !(inner.hasHeadline && inner.prose >= MIN_WRAPPED_BYTES) && isTrimming(box);
    const outer = this.of(box.parent);
    outer.hasHeadline ||= inner.hasHeadline;
    outer.blocks += inner.blocks;
    outer.bytes += inner.bytes;
    outer.linked += inner.linked;
    if (inner.isTrimming) return;
    outer.plain += inner.plain;
    outer.prose += inner.prose;
    outer.entries += inner.entries;
    outer.density += inner.density * (inner.blocks === 1 || box.name === 'p' ? 1 : DECAY);
  }
}

/** A byline, a dateline or a row of buttons: a short line that is no sentence and no part of a list or listing. */
const isLabel = ({ text, box, level }: Block): boolean =>
  Buffer.byteLength(text) <= EDGE.maxLineBytes && !SENTENCE_END.test(text) && !LISTED.has(box.name) && level < 2;

/** Drops the labels before and after the text, unless they are much of it, as the lines of a poem are. */
function withoutEdges(blocks: Block[]): Block[] {
  const isText = (block: Block): boolean => !isLabel(block);
  const text = blocks.slice(blocks.findIndex(isText), blocks.findLastIndex(isText) + 1);
  return bytesOf(text) >= bytesOf(blocks) * (1 - EDGE.maxShare) ? text : blocks;
}

/** The article's blocks. Of a page without prose, those that are not trimmings or links. */
export function findArticle(boxes: Box[], blocks: Block[]): Block[] {
  const layout = new Layout(boxes, blocks);
  const isKept = layout.within(layout.widened(layout.densest()));
  return withoutEdges(blocks.filter((block) => isKept[block.box.index] && isProse(block)));
}
