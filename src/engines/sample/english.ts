import type { SamplePage } from './page.js';

const BREWING =
  'Cool the water to about 80 °C, use two grams of leaf for each cup and steep for two minutes. Boiling water is what turns green tea bitter, not the leaf itself.';
const FROST =
  'Growers in the upper Lanmere valley lost nearly a third of their first green tea harvest after two nights of frost in April, the regional cooperative said on Tuesday.';
const STARTER =
  'Stir equal weights of flour and water in a jar, then discard half and feed it daily. After about a week the sourdough starter doubles within six hours and is ready for bread.';
const ECLIPSE =
  'A total solar eclipse will darken the northern coast for just over two minutes on Saturday, and the harbour towns expect forty thousand visitors, officials said.';
const CLOSURES =
  'A closure is a function that remembers the variables around it after the outer function has returned. This JavaScript tutorial builds a counter, a cache and a timer with one.';

export const englishPages: readonly SamplePage[] = [
  // A guide under three addresses, and a retitled copy of it.
  {
    knownTo: 'a',
    url: 'https://www.leafandkettle.example/guides/brew-green-tea/',
    title: 'How to Brew Green Tea Without Bitterness | Leaf & Kettle',
    snippet: BREWING,
  },
  {
    knownTo: 'b',
    url: 'https://leafandkettle.example/guides/brew-green-tea?utm_source=feed',
    title: 'How to Brew Green Tea Without Bitterness',
    snippet: BREWING,
  },
  {
    knownTo: 'c',
    url: 'https://m.leafandkettle.example/guides/brew-green-tea/',
    title: 'How to Brew Green Tea Without Bitterness - Leaf & Kettle',
    snippet: BREWING,
  },
  {
    knownTo: 'b',
    url: 'https://kitchenclippings.example/2025/03/smoother-cup',
    title: 'The secret to a smoother cup of green tea',
    snippet: BREWING,
  },
  // An article and its mirror.
  {
    knownTo: 'abc',
    url: 'https://openalmanac.example/wiki/Green_tea',
    title: 'Green tea - Open Almanac',
    snippet:
      'Green tea is made from leaves that are steamed or pan-fired soon after picking, which stops the oxidation that gives oolong and black tea their darker colour.',
  },
  {
    knownTo: 'c',
    url: 'https://almanac-mirror.example/en/Green_tea',
    title: 'Green tea - Almanac Mirror',
    snippet:
      'Green tea is made from leaves that are steamed or pan-fired soon after picking, which stops the oxidation that gives oolong and black tea their ...',
  },
  // A wire story in three papers.
  {
    knownTo: 'ab',
    url: 'https://harbourwire.example/business/late-frost-green-tea-harvest',
    title: 'Late frost cuts Lanmere green tea harvest by a third - Harbour Wire',
    snippet: FROST,
    date: '2025-04-22',
  },
  {
    knownTo: 'bc',
    url: 'https://valleycourier.example/news/48213',
    title: 'Late frost cuts Lanmere green tea harvest by a third | Valley Courier',
    snippet: `Apr 23, 2025 — ${FROST}`,
  },
  {
    knownTo: 'a',
    url: 'https://eveningledger.example/world/growers-count-cost-of-cold',
    title: 'Green tea growers count the cost of a cold April',
    snippet: FROST,
    date: '2025-04-23',
  },
  // Look-alikes that stay apart: one title written twice, and two years of a report.
  {
    knownTo: 'ac',
    url: 'https://plainhealth.example/nutrition/green-tea-caffeine',
    title: 'How much caffeine is in green tea? - Plain Health',
    snippet:
      'A cup of green tea holds roughly a third of the caffeine in a cup of filter coffee, though the amount rises with hotter water, younger leaves and a longer steep.',
  },
  {
    knownTo: 'b',
    url: 'https://askabarista.example/q/1187',
    title: 'How much caffeine is in green tea? - Ask a Barista',
    snippet:
      'I gave up espresso last month and now drink five mugs of sencha a day. My sleep has not improved at all. Could green tea be the reason?',
  },
  {
    knownTo: 'ab',
    url: 'https://teatrade.example/reports/2024',
    title: 'Green Tea Market Report 2024 - Tea Trade Council',
    snippet:
      'Exports of green tea rose 4 percent in 2024, led by loose leaf. Prices at auction held steady through the autumn.',
  },
  {
    knownTo: 'ac',
    url: 'https://teatrade.example/reports/2025',
    title: 'Green Tea Market Report 2025 - Tea Trade Council',
    snippet: 'Exports of green tea fell 2 percent in 2025 as a shortage of matcha pushed buyers towards other origins.',
  },
  {
    knownTo: 'bc',
    url: 'https://leafandkettle.example/guides/brew-black-tea/',
    title: 'How to Brew Black Tea | Leaf & Kettle',
    snippet: 'Unlike green tea, black tea wants water straight off the boil and four minutes in a warmed pot.',
  },
  // Other topics.
  {
    knownTo: 'ab',
    url: 'https://crumbandcrust.example/sourdough-starter',
    title: 'Make a Sourdough Starter in Seven Days | Crumb & Crust',
    snippet: STARTER,
  },
  {
    knownTo: 'c',
    url: 'https://recipeheap.example/r/90412',
    title: 'Make a Sourdough Starter in Seven Days - Recipe Heap',
    snippet: STARTER,
  },
  {
    knownTo: 'abc',
    url: 'https://slowloaf.example/notes/flat-bread',
    title: 'Why is my sourdough bread flat? - Slow Loaf',
    snippet:
      'A loaf that spreads in the oven has usually proved too long. Shorten the last rise before you blame the starter.',
  },
  {
    knownTo: 'ac',
    url: 'https://harbourwire.example/science/eclipse-northern-coast',
    title: 'Northern coast prepares for two minutes of solar eclipse - Harbour Wire',
    snippet: ECLIPSE,
    date: '2025-08-11',
  },
  {
    knownTo: 'b',
    url: 'https://valleycourier.example/news/51770',
    title: 'Harbour towns brace for solar eclipse crowds | Valley Courier',
    snippet: ECLIPSE,
    date: '2025-08-12',
  },
  {
    knownTo: 'abc',
    url: 'https://openalmanac.example/wiki/Solar_eclipse',
    title: 'Solar eclipse - Open Almanac',
    snippet:
      'A solar eclipse occurs when the Moon passes between the Earth and the Sun and casts its shadow on part of the Earth.',
  },
  {
    knownTo: 'ab',
    url: 'https://stepwise.example/javascript/closures',
    title: 'JavaScript Tutorial, Part 1: Closures - Stepwise',
    snippet: CLOSURES,
  },
  {
    knownTo: 'c',
    url: 'http://www.stepwise.example/javascript/closures/',
    title: 'JavaScript Tutorial, Part 1: Closures',
    snippet: CLOSURES,
  },
  {
    knownTo: 'abc',
    url: 'https://stepwise.example/javascript/promises',
    title: 'JavaScript Tutorial, Part 2: Promises - Stepwise',
    snippet:
      'A promise stands for a value that has not arrived yet. Learn to chain them, to await them and to catch what goes wrong.',
  },
];
