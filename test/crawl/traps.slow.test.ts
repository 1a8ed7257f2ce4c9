import { test } from 'vitest';
import { expectNoStarving, expectToGiveWay, REAL_SITES, TRAPS } from './trap-sites.js';

const pairs = Object.keys(TRAPS).flatMap((trap) => Object.keys(REAL_SITES).map((shape) => [trap, shape]));

test.each(pairs)('a %s does not starve a %s of real pages on its own site', expectNoStarving);

const SECTIONED_TRAPS = Object.keys(TRAPS).filter((trap) => trap !== 'farm that invents folders');

test.each(SECTIONED_TRAPS)('a %s that has filled the cap gives way to new pages, again and again', expectToGiveWay);
