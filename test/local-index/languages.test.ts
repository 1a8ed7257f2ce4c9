import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { openStore } from '../../src/local-index/index.js';
import { tokensOf } from '../../src/local-index/tokens.js';
import { scratchDir } from '../helpers/temp.js';

const CASES: [page: string, ...queries: string[]][] = [
  ['เมื่อวานพ่อปลูกทุเรียนไว้หลังบ้าน', 'ทุเรียน', 'ปลูกทุเรียน', '"ปลูกทุเรียน"'],
  ['ຂ້ອຍມັກກິນເຂົ້າໜຽວຫຼາຍ', 'ເຂົ້າໜຽວ'],
  ['어제 도서관에서 책을 빌렸습니다', '도서관', '책'],
  ['東京でラーメンを食べました', 'ラーメン'],
  ["KIRMIZI biber İzmir'de yetişir", 'kırmızı', 'izmir', 'yetisir'],
  ['ذَهَبْتُ إِلَى الْمَكْتَبَةِ عام ٢٠٢٤', 'مكتبة', 'المكتبه', 'الى', '2024'],
  ['שָׁלוֹם עוֹלָם', 'שלום'],
  ['Тёплый хлеб из Москвы', 'теплый', 'тёплого хлеба', 'москва'],
  ['Ο ΔΡΌΜΟΣ είναι κλειστός', 'δρομος'],
  ["Le cœur de l'été, ex æquo", 'coeur', 'ete', 'aequo'],
  ['Der Fluß ist GROSS und grün', 'fluss', 'groß', 'grun'],
  ['Łódź và Đà Nẵng', 'lodz', 'da nang'],
  ['यह मिल बंद है', 'मिल'],
  ['यह माल नया है', 'माल'],
  ['Built with Vue.js over Wi-Fi-enabled links', 'vuejs', 'vue.js', 'vue', 'wifi', 'wi-fi'],
  ['Send an email on release 3.12', 'e-mail', '3.12'],
  ['A guide to C', 'c'],
  ['A guide to C++17', 'c++', 'C++17'],
  ['A guide to C#.', 'c#'],
];

const store = openStore(scratchDir());
for (const [at, [text]] of CASES.entries()) store.put(`https://a.example/${at}`, { title: '', paragraphs: [text] });
afterAll(() => store.close());

test.each(CASES.flatMap(([page, ...queries]) => queries.map((query) => [query, page])))(
  '%s finds only “%s”',
  (text, page) => {
    expect(store.search({ text }).map((hit) => hit.snippet)).toEqual([page]);
    expect(store.search({ text, partial: true })[0].snippet).toBe(page);
  },
);

test.each(['312', 'ทะเล', '박물관', 'मेल'])('%s finds nothing, not even in part', (text) => {
  expect(store.search({ text, partial: true })).toEqual([]);
});

test('any text is found by itself as a phrase', () => {
  const fuzzed = openStore(scratchDir());
  const text = fc.string({
    unit: fc.oneof(fc.string({ unit: 'binary', maxLength: 1 }), fc.constantFrom(...'ac+#._- 茶มะ1')),
  });
  fc.assert(
    fc.property(text, (written) => {
      const plain = written.replace(/["“”„«»「」()]/g, ' ');
      fuzzed.put('https://a.example/', { title: written, paragraphs: [plain] });
      fc.pre(/[\p{L}\p{N}]/u.test(plain) && tokensOf(plain).length > 0);
      expect(fuzzed.search({ text: `"${plain}"`, partial: true })).toHaveLength(1);
    }),
    { numRuns: 300, seed: 1 },
  );
  fuzzed.close();
});
