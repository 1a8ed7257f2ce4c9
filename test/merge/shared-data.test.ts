import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { merge } from '../../src/merge/merge.js';
import { hasShared, sharedPath } from '../helpers/shared.js';
import { groupsIn } from './helpers.js';

const readLines = (name: string) =>
  readFileSync(sharedPath(name), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

describe.skipIf(!hasShared('cases'))('the shared cases', () => {
  it('come out right', () => {
    for (const { id, query, results, expect: groups } of readLines('cases/merge.jsonl')) {
      expect(groupsIn(merge(results, { query })), id).toEqual(groups);
    }
  });
});

describe.skipIf(!hasShared('lists'))('the labelled lists', () => {
  it.each([
    ['en', 0.96, 0.8],
    ['en2', 0.94, 0.78],
    ['world', 0.94, 0.8],
    ['zh', 0.96, 0.88],
  ])('in %s reach a precision of %d and a recall of %d', async (language, precision, recall) => {
    const { score } = await import(pathToFileURL(sharedPath('tools/score.mjs')).href);
    const lists = readLines(`lists/${language}.jsonl`);
    const merged = new Map(lists.map(({ id, query, results }) => [id, groupsIn(merge(results, { query }))]));
    const scored = score(lists, readLines(`lists/${language}.labels.jsonl`), merged);
    expect(scored.sameUrlSplit).toBe(0);
    expect(scored.precision).toBeGreaterThanOrEqual(precision);
    expect(scored.recall).toBeGreaterThanOrEqual(recall);
  });
});
