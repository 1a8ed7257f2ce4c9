import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  candidateKeys,
  compareFingerprints,
  FINGERPRINT_VERSION,
  fingerprintPage,
} from '../../src/dedup/fingerprint.js';
import { chinese, EDITS, english, filler, textOf } from './articles.js';

const untitled = (...paragraphs) => ({ title: '', paragraphs: paragraphs.flat() });
const compare = (a, b) => compareFingerprints(fingerprintPage(a), fingerprintPage(b));
const areDuplicates = (a, b) => compare(a, b).duplicate;

describe.each(Object.entries({ english, chinese }))('in %s', (_, language) => {
  test.each(Object.entries(EDITS))('a retitled reprint with %s is a duplicate and shares a key', (_, edit) => {
    const reprint = { ...edit(language), title: language.sameEvent.title };
    expect(areDuplicates(language.article, reprint)).toBe(true);
    const keys = candidateKeys(fingerprintPage(language.article));
    expect(candidateKeys(fingerprintPage(reprint)).some((key) => keys.includes(key))).toBe(true);
  });

  test('another article on the event is unrelated', () => {
    const { duplicate, containment } = compare(language.article, language.sameEvent);
    expect(duplicate).toBe(false);
    expect(containment).toBeLessThan(0.1);
  });

  test('a quoted paragraph does not make a duplicate', () => {
    expect(areDuplicates(language.article, untitled(language.article.paragraphs.slice(1, 3)))).toBe(false);
  });
});

test('traditional characters and full-width forms give the same bytes', () => {
  const text = textOf(chinese.article);
  const traditional = text.replaceAll('桥', '橋').replaceAll('车', '車');
  expect(fingerprintPage(untitled(`${traditional} ＡＢ`))).toEqual(fingerprintPage(untitled(`${text} ab`)));
});

describe('pages of one template', () => {
  const inTemplate = (title, body) => ({ title, paragraphs: [...filler('head', 12), ...body, ...filler('foot', 12)] });

  test('differ where each has a body of its own', () => {
    expect(areDuplicates(inTemplate('', filler('one', 4)), inTemplate('', filler('two', 4)))).toBe(false);
  });

  test.each([
    ['between a header and a footer', filler('head', 25), filler('foot', 25)],
    ['over a footer', [], filler('foot', 30)],
  ])('differ where a short untitled body stands %s', (_, head, foot) => {
    expect(areDuplicates(untitled(head, filler('one', 4), foot), untitled(head, filler('two', 4), foot))).toBe(false);
  });

  test('are not two sites that print one article, nor a long text with a paragraph rewritten', () => {
    const onSite = (site) => untitled(filler(`${site} head`, 4), filler('story', 40), filler(`${site} foot`, 3));
    expect(areDuplicates(onSite('one'), onSite('two'))).toBe(true);
    const book = (preface) => untitled(filler(preface, 8), filler('book', 200));
    expect(areDuplicates(book('one'), book('two'))).toBe(true);
  });

  test('differ by two sentences only if their headlines differ too', () => {
    const [one, two] = ['one', 'two'].map((name) => ['Copper kettle.', ...filler(name, 2)]);
    expect(areDuplicates(inTemplate('Copper kettle | Shop', one), inTemplate('Garden hose | Shop', two))).toBe(false);
    expect(areDuplicates(inTemplate('Copper kettle | Shop', one), inTemplate('Copper kettle - Mall', two))).toBe(true);
  });

  test('differ where only the footer was read, which a retitled brief does not', () => {
    const under = (title) => ({ title, paragraphs: english.article.paragraphs.slice(0, 2) });
    expect(areDuplicates(under('Text codecs - Manual'), under('File formats - Manual'))).toBe(false);
    expect(areDuplicates(under('codecs.txt'), under('copy.txt'))).toBe(true);
    expect(areDuplicates(under('Harbour bridge reopened'), under('Storm repairs cost less'))).toBe(true);
  });

  test('differ where most figures do', () => {
    const report = (figure) => untitled(filler('day', 8).map((sentence, at) => `${sentence} It rose ${figure(at)}.`));
    const monday = report((at) => 10 + at);
    expect(
      areDuplicates(
        monday,
        report((at) => 50 + at),
      ),
    ).toBe(false);
    expect(
      areDuplicates(
        monday,
        report((at) => (at === 0 ? 50 : 10 + at)),
      ),
    ).toBe(true);
  });
});

describe('pages of a manual', () => {
  const [start, end] = [filler('start', 6), filler('end', 6)];
  const about = (title, ...lines) => ({ title, paragraphs: [...start, ...lines, ...end] });
  const reworded = (a, b) => [about(a, 'It keeps the work.'), about(b, 'It drops the work.')];

  test.each([
    ['jar_open', 'jar_close'],
    ['SEAL JAR', 'BREAK JAR'],
    ['jar-seal(1)', 'jar-break(1)'],
    ['Kitchen | JarOpener::turn', 'Kitchen | JarOpener::lift'],
    ['4.2. Keeping fruit in a glass jar', '5.2. Keeping beans in a tin can'],
    ['Notes on the release 3.1.0 of the jar', 'Notes on the release 3.1.1 of the jar'],
    ['How to keep fruit over winter - Jar Manual', 'What to do with old beans - Jar Manual'],
    ['How to keep fruit over winter (Jars 2)', 'What to do with old beans (Jars 2)'],
    ['JAR_SIZE', 'JAR_SIZE'],
    ['JarOpener (Kitchen API)', 'JarOpener (Kitchen API)'],
  ])('"%s" and "%s" differ by a word', (a, b) => {
    expect(areDuplicates(...reworded(a, b))).toBe(false);
  });

  test.each([
    ['Reading the old value of a row', 'Reading the new value of a row', 'old', 'new'],
    ['在苹果电脑上安装本程序的方法', '在安卓电脑上安装本程序的方法', '苹果', '安卓'],
  ])('"%s" and "%s" differ where each says its own name', (a, b, one, other) => {
    const naming = (title, name) => about(title, `First pick ${name} from this list.`, `Then check ${name} once more.`);
    expect(areDuplicates(naming(a, one), naming(b, other))).toBe(false);
    expect(areDuplicates(naming(a, one), about(b, ...naming(a, one).paragraphs.slice(6, 8), 'A note.'))).toBe(true);
  });

  test('two sites may reword one article under headlines of their own', () => {
    const titles = ['How to keep fruit over winter - Herald', 'What to do with all those plums - Post'];
    expect(areDuplicates(...reworded(...titles))).toBe(true);
  });

  test('a page joins its source text, though markup parts its numbers from their words', () => {
    const notes = (say) => filler('notes', 8).map((line, at) => `${line} Jars ${say(`${at + 1}0`)}`);
    const page = about('Jars', ...notes((version) => `New in version ${version} today.`));
    const source = about('Jars', ...notes((version) => `\`versionadded\` ${version} \`end\``));
    expect(areDuplicates(page, source)).toBe(true);
  });

  test('a page joins its source text', () => {
    const page = about('2.1. jar.lid — Lids and seals — Jar Manual', 'Call turn() on a Lid.');
    const source = about('jar.lid --- Lids and seals', 'Call :func:`turn` on a :class:`~jar.Lid`.');
    expect(areDuplicates(page, source)).toBe(true);
  });
});

test.each([
  ['Opening hours (updated)', 'Opening hours'],
  ['jar_open', 'jar_close'],
  ['Report 2023', 'Report 2024'],
])('equal texts join under "%s" and "%s", unless they are short', (a, b) => {
  const under = (title, sentences) => ({ title, paragraphs: [title, ...filler('text', sentences)] });
  expect(areDuplicates(under(a, 6), under(b, 6))).toBe(true);
  expect(areDuplicates(under(a, 3), under(b, 3))).toBe(false);
});

describe('listings', () => {
  const code = (seed, count) => filler(seed, count).map((line) => `/* ${line} */ pour(jar);`);
  const listing = (title, line) => ({ title, paragraphs: [...code('start', 6), line, ...code('end', 6)] });
  const reworded = (title) => ['int', 'long'].map((type) => listing(title, `${type} size(); // ${title}`));

  test.each(['', 'Source code', 'Jars: Member List'])('under "%s" differ by a word', (title) => {
    expect(areDuplicates(...reworded(title))).toBe(false);
  });

  test('differ where they share only a licence', () => {
    const [a, b] = ['lid', 'seal'].map((name, at) =>
      untitled(code('licence', 12), code(name, 2 + at * 3), `${name} {} 1 2 3 4 5 6`),
    );
    expect(areDuplicates(a, b)).toBe(false);
  });

  test('are not lists with stars for bullets', () => {
    const list = (word) => untitled([...filler('a', 6), word, ...filler('b', 6)].map((line) => `* ${line} * more`));
    expect(areDuplicates(list('one'), list('two'))).toBe(true);
  });

  test('join with lines added, or under the headline of one tutorial', () => {
    expect(areDuplicates(untitled(code('lid', 12)), untitled(code('lid', 12), code('more', 2)))).toBe(true);
    expect(areDuplicates(...reworded('How to measure a jar in twelve easy steps'))).toBe(true);
  });
});

test('Thai copies join, and another Thai text does not', () => {
  const market =
    'ตลาดน้ำริมคลองจะกลับมาเปิดอีกครั้งในวันเสาร์นี้ หลังจากปิดซ่อมสะพานไม้มานานสามเดือน แม่ค้าหลายคนเตรียมขนมและผลไม้จากสวนมาขายตั้งแต่เช้ามืด เจ้าหน้าที่ขอให้นักท่องเที่ยวจอดรถไว้ที่วัดแล้วเดินเข้ามา เพราะถนนในหมู่บ้านแคบมาก';
  const rain =
    'ฝนที่ตกหนักตลอดคืนทำให้นาข้าวทางเหนือของจังหวัดจมอยู่ใต้น้ำ ชาวนากลัวว่าผลผลิตปีนี้จะเสียหายเกือบทั้งหมด ผู้ว่าราชการสั่งให้นำเครื่องสูบน้ำไปช่วยโดยเร็ว และสัญญาว่าจะจ่ายเงินชดเชยภายในสิ้นเดือน';
  expect(areDuplicates(untitled(market), untitled(`ข่าวเช้านี้ ${market}`))).toBe(true);
  expect(compare(untitled(market), untitled(rain))).toMatchObject({ duplicate: false, containment: 0 });
});

test('text without sentences may add a few lines, but not a passage', () => {
  const bare = (...parts) => untitled(parts.flat().join(' ').replaceAll('.', ''));
  const page = filler('page', 100);
  expect(areDuplicates(bare(page), bare(page, filler('more', 3)))).toBe(true);
  expect(areDuplicates(bare(page), bare(page, filler('more', 15)))).toBe(false);
});

test('half of a page is its copy only if it is the first half', () => {
  const [first, second] = [filler('first', 30), filler('second', 31)];
  expect(areDuplicates(untitled(first, second), untitled(first))).toBe(true);
  expect(areDuplicates(untitled(second, first), untitled(first))).toBe(false);
  expect(areDuplicates(untitled(first, second), untitled(first.slice(0, 15)))).toBe(false);
});

test('a long page takes about a kilobyte, and its cut copy is still found', () => {
  const book = filler('book', 2000);
  expect(fingerprintPage(untitled(book))).toHaveLength(1051);
  expect(areDuplicates(untitled(book), untitled(book.slice(0, 1500)))).toBe(true);
});

test('the order of two pages does not matter, and the similarity is a share', () => {
  const pool = filler('pool', 60);
  const pages = fc.shuffledSubarray(pool, { minLength: 3 }).map((sentences) => untitled(sentences));
  fc.assert(
    fc.property(pages, pages, (a, b) => {
      expect(compare(a, b)).toEqual(compare(b, a));
      expect(compare(a, b).similarity).toBeLessThanOrEqual(1);
      expect(compare(a, a)).toEqual({ similarity: 1, containment: 1, duplicate: true });
    }),
  );
});

describe('no fingerprint is given to', () => {
  const menu = filler('menu', 4);
  test.each([
    ['an empty page', untitled()],
    ['one line', untitled('Welcome to our new website.')],
    ['one word many times', untitled('Loading... '.repeat(200))],
    ['a missing page', untitled(menu, 'Sorry, the page you are looking for could not be found.')],
    ['a bot check', untitled(menu, 'Checking your browser before you go on.')],
    ['a search that found nothing', untitled(menu, 'No results found for kettle.')],
    ['a missing page in Chinese', untitled(menu, '抱歉，您訪問的頁面不存在。')],
    ['an error title over a long menu', { title: '404 Not Found | Shop', paragraphs: filler('menu', 30) }],
  ])('%s', (_, page) => {
    expect(fingerprintPage(page)).toBeUndefined();
  });
});

test.each([
  ['How to fix 404 Not Found', [...english.article.paragraphs, 'The page was not found.']],
  ['访问受限的原因与对策', chinese.article.paragraphs],
  ['Forbidden', filler('film', 60)],
])('the article "%s" is no error page', (title, paragraphs) => {
  expect(fingerprintPage({ title, paragraphs })).toBeDefined();
});

test('bytes are read at any offset, and other versions and cut ones are refused', () => {
  const bytes = fingerprintPage(english.article);
  expect(candidateKeys(Buffer.concat([Buffer.of(0), bytes]).subarray(1))).toEqual(candidateKeys(bytes));
  expect(() => candidateKeys(bytes.with(0, FINGERPRINT_VERSION + 1))).toThrow('version');
  expect(() => compareFingerprints(bytes, bytes.subarray(0, -1))).toThrow('not a page fingerprint');
});

test('stored fingerprints and keys stay as they are until the version changes', () => {
  const digests = [
    english.article,
    chinese.article,
    { ...english.article, title: '1.2. Storm_repairs | Harbour' },
    untitled(filler('long', 100)),
  ].map((page) => {
    const bytes = fingerprintPage(page);
    return createHash('sha256').update(bytes).update(candidateKeys(bytes).join()).digest('hex').slice(0, 16);
  });
  expect({ version: FINGERPRINT_VERSION, digests }).toMatchInlineSnapshot(`
    {
      "digests": [
        "c0f925de341ee262",
        "be7c70f598c0d031",
        "c2913b9514e79e4e",
        "a366110982a8d5d1",
      ],
      "version": 2,
    }
  `);
});
