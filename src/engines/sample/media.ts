// The news and videos of the sample collection. Every outlet, author and event is made up.
import type { EngineHit } from '../types.js';
import { type PictureName, pictureAddress } from './pictures.js';

interface Story {
  title: string;
  snippet: string;
  date: string;
  picture?: PictureName;
}

/** One story as each of the outlets printed it. */
const printed = ({ picture, ...story }: Story, outlets: Record<string, string>): EngineHit[] =>
  Object.entries(outlets).map(([publisher, address]) => ({
    url: `https://${address}`,
    ...story,
    publisher,
    ...(picture && { thumbnail: pictureAddress(picture) }),
  }));

export const sampleNews: readonly EngineHit[] = [
  ...printed(
    {
      title: 'Late frost cuts Lanmere green tea harvest by a third',
      snippet:
        'Growers in the upper Lanmere valley lost nearly a third of their first green tea harvest after two nights of frost in April, the regional cooperative said on Tuesday.',
      date: '2025-04-22T09:10:00.000Z',
      picture: 'frost',
    },
    {
      'Harbour Wire': 'harbourwire.example/business/late-frost-green-tea-harvest',
      'Valley Courier': 'valleycourier.example/news/48213',
      'Evening Ledger': 'eveningledger.example/world/growers-count-cost-of-cold',
      'Northgate Post': 'northgatepost.example/wire/tea-frost',
    },
  ),
  ...printed(
    {
      title: 'Green tea prices climb at the first spring auction',
      snippet: 'Buyers paid a fifth more than last year for early leaf, and the smallest lots went within minutes.',
      date: '2025-05-06T14:30:00.000Z',
      picture: 'leaf',
    },
    { 'Tea Trade': 'teatrade.example/news/spring-auction' },
  ),
  ...printed(
    {
      title: 'Why cafés are running out of powdered green tea',
      snippet: 'A stone mill grinds forty grams an hour, and nobody has built a new one in years. We visited three.',
      date: '2025-03-11T07:00:00.000Z',
    },
    { 'Evening Ledger': 'eveningledger.example/food/matcha-shortage' },
  ),
  ...printed(
    {
      title: 'Harbour towns brace for crowds ahead of total solar eclipse',
      snippet:
        'A total solar eclipse will darken the northern coast for just over two minutes on Saturday, and the harbour towns expect forty thousand visitors, officials said.',
      date: '2025-08-12T06:45:00.000Z',
      picture: 'totality',
    },
    {
      'Harbour Wire': 'harbourwire.example/science/eclipse-crowds',
      'Northgate Post': 'northgatepost.example/wire/eclipse',
      'Valley Courier': 'valleycourier.example/news/50877',
    },
  ),
  ...printed(
    {
      title: 'Clouds may spoil the solar eclipse, forecasters warn',
      snippet: 'A front is moving in from the west. The best chance of a clear sky is on the eastern headlands.',
      date: '2025-08-14T16:20:00.000Z',
    },
    { 'Evening Ledger': 'eveningledger.example/weather/eclipse-forecast' },
  ),
  ...printed(
    {
      title: '倒春寒致岚溪绿茶头采减产三成',
      snippet:
        '记者从岚溪茶叶合作社获悉，受四月连续两夜霜冻影响，当地高山茶园的头采绿茶减产近三成，鲜叶收购价随之上涨。',
      date: '2025-04-22T02:00:00.000Z',
      picture: 'frost',
    },
    {
      岚溪日报: 'lanxiribao.example/2025/0422/17.html',
      江湾晚报: 'jiangwan.example/n/90412',
      茶业快讯: 'chaxun.example/a/771',
    },
  ),
  ...printed(
    {
      title: '冷泡绿茶走俏，茶饮店夏季销量翻番',
      snippet: '多家门店表示，不加糖的冷泡茶今年最受年轻顾客欢迎，午后常常售罄。',
      date: '2025-07-03T08:15:00.000Z',
      picture: 'green-cup',
    },
    { 江湾晚报: 'jiangwan.example/n/93350' },
  ),
];

type Clip = [id: string, title: string, snippet: string, author: string, seconds: number, picture: PictureName];

const video = ([id, title, snippet, author, durationSeconds, picture]: Clip): EngineHit => ({
  url: `https://clips.example/watch?v=${id}`,
  title,
  snippet,
  thumbnail: pictureAddress(picture),
  video: { durationSeconds, author },
});

/** A video under its own link and under a shared one. */
function twice(clip: Clip): EngineHit[] {
  const hit = video(clip);
  return [hit, { ...hit, url: `${hit.url.replace('//', '//m.')}&utm_source=share` }];
}

export const sampleVideos: readonly EngineHit[] = [
  ...twice([
    'k3Tq',
    'Brewing green tea at three temperatures',
    'One leaf, three kettles and a blind tasting.',
    'Leaf & Kettle',
    412,
    'green-cup',
  ]),
  video([
    'b7Wd',
    'A year in a green tea garden',
    'From the first buds to the winter pruning.',
    'Slow Roads',
    3725,
    'terraces',
  ]),
  video([
    'm2Xa',
    'Whisking green tea in under a minute',
    'Sift, pour, and keep the wrist loose.',
    'Whisk and Bowl',
    58,
    'matcha',
  ]),
  ...twice([
    'e9Lp',
    'Total solar eclipse in real time',
    'Two minutes of darkness, filmed from the pier.',
    'Coast Observatory',
    194,
    'totality',
  ]),
  video([
    'r4Hs',
    'How to watch a solar eclipse safely',
    'Make a pinhole viewer from a cereal box.',
    'Night Ledger',
    305,
    'crescent',
  ]),
  ...twice(['c8Ny', '三分钟学会泡绿茶', '水温、投茶量和时间，一次讲清。', '茶事', 187, 'green-cup']),
  video(['s5Gv', '手工炒制绿茶的全过程', '从采摘、杀青到烘干，跟拍一整天。', '山行', 1260, 'leaf']),
];
