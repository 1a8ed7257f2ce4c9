import { expect, it } from 'vitest';
import { hash32, hash53 } from '../../src/text/hash.js';
import { hashedTokens } from '../../src/text/hashed-tokens.js';
import { guessLanguage } from '../../src/text/language.js';
import { normalizeText } from '../../src/text/normalize.js';
import { featureCodes, shinglesOf } from '../../src/text/shingles.js';
import { bigramTokens, characterTokens } from '../../src/text/tokens.js';

it('folds width, case, traditional characters and what is invisible', () => {
  expect(normalizeText('ＰＡＤＩ 潛水\u200b學校，Café')).toBe('padi 潜水学校,café');
});

it('cuts text without a dictionary', () => {
  expect(characterTokens('PADI潛水, 3 days')).toEqual(['padi', '潜', '水', '3', 'days']);
  expect(bigramTokens('PADI潛水员, 海')).toEqual(['padi', '潜水', '水员', '海']);
});

it('keeps the hashes that stored data rests on', () => {
  expect([hash32('潜水 dive'), hash32('潜水 dive', 7), hash53('潜水 dive')]).toEqual([
    1232011873, 1302752932, 8212348069151329,
  ]);
});

it('hashes tokens as it folds them', () => {
  expect(hashedTokens('ＰＡＤＩ 潛水，Ca\u00adfé!')).toEqual(hashedTokens('padi潜水 café'));
  expect(new Set(hashedTokens('padi潜水 café 3')).size).toBe(5);
});

it('gives two texts a common feature code wherever they share eight words', () => {
  const words = Array.from({ length: 60 }, (_, at) => `w${at}`);
  const codes = featureCodes(shinglesOf(words.join(' ')));
  expect(codes.length).toBeLessThan(words.length / 2);
  for (let at = 0; at + 8 <= words.length; at++) {
    const other = featureCodes(shinglesOf(`other words before ${words.slice(at, at + 8).join(' ')} and after`));
    expect(other.some((code) => codes.includes(code))).toBe(true);
  }
});

it.each([
  ['the water is clear and cold', 'en'],
  ['das wasser ist klar und kalt', 'de'],
  ['矿坑里的水又清又冷', 'zh'],
  ['採石場の水はとてもつめたいです', 'ja'],
  ['aqua pro mask 潜水', undefined],
])('guesses the language of %s', (text, language) => {
  expect(guessLanguage(text)).toBe(language);
});
