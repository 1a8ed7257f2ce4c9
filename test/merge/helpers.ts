import { merge } from '../../src/merge/merge.js';
import type { MergeOptions } from '../../src/merge/types.js';
import type { Hit } from '../../src/model/hit.js';

export type Row = [url: string, title: string, snippet?: string];

/** Each row as the first hit of an engine of its own. */
export const hitsOf = (rows: Row[]): Hit[] =>
  rows.map(([url, title, snippet], at) => ({ url, title, snippet, engine: `e${at}`, rank: 1 }));

/** The hit indexes of each result, in a form that does not depend on the ranking. */
export const groupsIn = (results: { sources: { index: number }[] }[]) =>
  results.map(({ sources }) => sources.map(({ index }) => index).sort((a, b) => a - b)).sort((a, b) => a[0] - b[0]);

export const groupsOf = (rows: Row[], options?: MergeOptions) => groupsIn(merge(hitsOf(rows), options));

export const HEADLINE = 'Flooded quarry near Aberfoyle reopens as a freshwater diving school';
export const SENTENCES = [
  'Divers returned to the old slate pit on Saturday after engineers spent eleven months securing its northern wall.',
  'The water stays clear down to thirty metres because no stream carries silt into the basin from the hills.',
  'Local instructors expect several hundred pupils before autumn and have ordered a second compressor to cope with demand.',
  'Neighbours who once opposed the plan now rent rooms to visitors and sell soup from a van beside the gate.',
];
export const [LEAD, SECOND, THIRD, FOURTH] = SENTENCES;

export const ZH_HEADLINE = '废弃采石场变身潜水学校 山村迎来首批学员';
export const ZH_LEAD =
  '经过十一个月的加固，村北的废弃石灰岩矿坑周六重新开放，首批二十名学员在教练带领下完成了下潜训练。';
export const ZH_SECOND = '由于没有溪流带入泥沙，坑内的水直到三十米深处依然清澈，附近村民已经开始向游客出租房间。';

export const OTHER_HEADLINE = 'Divers get a new home in the Trossachs';
/** Pages of three sites. */
export const [A, B, C] = [
  'https://herald.example/a/101',
  'https://courier.example/local/x7',
  'https://post.example/p/9',
];
