// What every page method must do.
import { describe, expect, test } from 'vitest';
import { Collection } from '../../../src/dedup/collection.js';
import { METHODS } from '../../../src/dedup/methods/all.js';
import { chinese, EDITS, english, filler } from '../articles.js';

const context = { warn() {} };

function groupsOf(factory, pages) {
  const collection = new Collection(factory, context);
  for (const page of pages) collection.add(page);
  return [...collection.group(pages.keys())].map(([kept, copies]) => [kept, ...copies.map(({ page }) => page)]);
}

describe.each(Object.entries(METHODS))('%s', (_, factory) => {
  describe.each(Object.entries({ english, chinese }))('in %s', (_, language) => {
    const { article, sameEvent } = language;

    test('groups a copy in other case and spacing, and leaves another article on the event', () => {
      const copy = { ...article, paragraphs: article.paragraphs.map((text) => ` ${text.toUpperCase()} `) };
      expect(groupsOf(factory, [article, sameEvent, copy])).toEqual([[0, 2]]);
    });

    test('finds at least two kinds of edited reprint', () => {
      const found = Object.values(EDITS).filter((edit) => groupsOf(factory, [article, edit(language)]).length === 1);
      expect(found.length).toBeGreaterThanOrEqual(2);
    });

    test('keeps two articles of one site apart', () => {
      const dress = (page) => ({ ...page, paragraphs: [language.header, ...page.paragraphs, language.footer] });
      expect(groupsOf(factory, [dress(article), dress(sameEvent)])).toEqual([]);
    });

    test('matches the same in either order, and fully with itself', () => {
      const method = factory({ ...context, sample: [article] });
      const original = method.sketch(article);
      expect(method.match(original, original)).toBeCloseTo(1);
      for (const edit of Object.values(EDITS)) {
        const reprint = method.sketch(edit(language));
        expect(method.match(original, reprint) ?? -1).toBeCloseTo(method.match(reprint, original) ?? -1);
      }
    });
  });

  test('groups no empty, short or error pages', () => {
    const error = ['The page you asked for does not exist.', ...filler('menu', 5)];
    const stubs = [[], ['...'], ['Coming soon'], error].map((paragraphs) => ({ title: '', paragraphs }));
    expect(groupsOf(factory, [...stubs, english.article, ...stubs])).toEqual([]);
  });

  test('groups identical pages that have no sentences', () => {
    const page = { title: '', paragraphs: [filler('word', 10).join(' ').replaceAll('.', '')] };
    expect(groupsOf(factory, [page, page])).toEqual([[0, 1]]);
  });

  test('finds a page among 200 through its index', () => {
    const pages = Array.from({ length: 200 }, (_, at) => ({ title: '', paragraphs: filler(`p${at}x`, 6) }));
    const method = factory({ ...context, sample: pages });
    const index = method.createIndex();
    for (const [id, page] of pages.entries()) index.add(method.sketch(page), id);
    expect(index.candidates(method.sketch(pages[123]))).toEqual([123]);
  });
});
