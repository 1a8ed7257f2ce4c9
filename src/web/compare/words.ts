import { PERSISTENCE } from '../../overlap/rbo.js';
import { MIN_QUERIES } from '../../overlap/weights.js';
import type { Page } from '../pages/page.js';
import { counted } from '../pages/strings/en.js';

const queries = (count: number): string => counted(count, 'query', 'queries');

const en = {
  intro: 'Type a query to see the engines’ lists side by side: what they share, and what each alone finds.',
  choose: 'Choose the engines',
  chooseHint: 'With none ticked, the usual engines for the query are asked.',
  apply: 'Compare',
  asOneList: 'As one list',
  summary: (engines: number, results: number, addresses: number) =>
    `${counted(engines, 'engine')} found ${counted(addresses, 'different URL')}: ${counted(results, 'result')} after folding.`,
  leftOut: 'Left out of every figure:',
  onlyOne: 'Only one engine answered, so there is nothing to compare it with.',
  lists: 'Side by side',
  listsHint:
    'Hits with the same letter are one result, and the letter leads to the next of them. ' +
    'A dashed line or ring marks a match that only folding finds.',
  hits: (count: number) => counted(count, 'hit'),
  alsoAt: (places: string) => `also ${places}`,
  sideways: (count: number) => `Scroll sideways for all ${count} lists →`,
  pairs: 'Pair by pair',
  measures: { shared: 'Shared results', jaccard: 'Jaccard', rbo: 'Rank-biased overlap' },
  shortMeasures: { shared: 'Shared', jaccard: 'Jaccard', rbo: 'RBO' },
  measureHints: {
    shared: 'Found by both',
    jaccard: 'Found by both ÷ found by either',
    rbo: `Top ranks count most (p = ${PERSISTENCE})`,
  },
  folding: 'What folding changes',
  foldingHint: 'Copies of one text under different URLs hide overlap from a count of equal URLs.',
  pair: 'Pair',
  pairsApart: (count: number) => `Nothing is shared, with or without folding, in ${counted(count, 'pair')}.`,
  byUrl: 'By equal URL',
  folded: 'After folding',
  upset: 'Who found what',
  upsetHint: 'An UpSet plot: each row counts the results that the marked engines found, and no other.',
  found: 'found',
  notFound: 'not found',
  results: 'Results',
  eachInAll: 'In all',
  rest: (sets: number, results: number) =>
    `Not shown: ${counted(sets, 'smaller set')} with ${counted(results, 'result')}.`,
  alone: 'What each engine alone found',
  aloneCount: 'Alone',
  aloneByUrl: 'Alone by equal URL',
  alsoOthers: 'Shared with others',
  nothingAlone: 'Nothing that the others missed.',
  foundNothing: (engines: string) => `Found nothing: ${engines}.`,
  quality: {
    title: 'Which engines are worth asking',
    scope: (count: number, judged: number) =>
      `Over ${queries(count)} with judgements, which grade ${judged}% of the engines’ first ten hits.`,
    hint: 'The line on a bar is its 90% interval. The dashed line marks the fused list.',
    fused: 'Fused, equal weights',
    weighted: 'Fused, fitted weights',
    weight: 'Weight',
    gain: (mean: string, low: string, high: string) =>
      `On queries that they were not fitted on, weights change nDCG@10 by ${mean} (90% interval: ${low} to ${high}).`,
    verdicts: {
      fitted: 'To use them, put this into the configuration:',
      no_clear_gain: 'The judgements are too few to tell so small a change from chance, so the weights stay at 1.',
      too_few: `The judgements are too few to tell, so the weights stay at 1. It takes ${MIN_QUERIES} queries with two engines and a relevant hit.`,
      one_engine: 'There is only one engine, so its weight stays at 1.',
    },
  },
  report: {
    title: 'Engine overlap',
    queries: 'Queries',
    count: queries,
    scope: (compared: number, all: number) =>
      compared === all
        ? `Over ${queries(all)}.`
        : `Over the ${compared} of ${queries(all)} that two engines or more answered.`,
    incomplete: 'The run was cut short or its input had faults. This report covers the queries that were done.',
    uneven:
      'Not every engine answered every query. A pair is measured on the queries that both answered, ' +
      'and a result counts as found alone among the engines that answered its query.',
    leftOut: 'Left out of the queries on which they failed:',
    means: 'Shared results are summed over the queries; the other two are means. A dash: no query to measure on.',
    spread: 'How the queries differ',
    spreadHint: 'Each dot is a query, on a scale from 0 to 1. The upright line is the mean.',
    range: (least: string, mean: string, most: string) => `from ${least} to ${most}, mean ${mean}`,
    each: 'Query by query',
    unnamed: (place: number) => `List ${place}`,
    shared: (shared: number, total: number) => `${shared} of ${total} shared`,
    notCompared: 'not compared',
    more: (count: number) => `Not shown: ${queries(count)}. The JSON and CSV outputs hold them all.`,
  },
};

const zh: typeof en = {
  intro: '输入搜索词，并排查看各引擎的列表：哪些结果相同，哪些只有一个引擎找到。',
  choose: '选择引擎',
  chooseHint: '不勾选时，使用适合该搜索词的默认引擎。',
  apply: '对比',
  asOneList: '查看合并结果',
  summary: (engines, results, addresses) =>
    `${engines} 个引擎共找到 ${addresses} 个不同的网址，折叠后为 ${results} 条结果。`,
  leftOut: '以下引擎不计入任何数据：',
  onlyOne: '只有一个引擎正常应答，无法对比。',
  lists: '并排对比',
  listsHint: '字母相同的条目是同一条结果，点击字母可跳到下一处。虚线或虚线圈表示折叠后才能发现的重合。',
  hits: (count) => `${count} 个条目`,
  alsoAt: (places) => `另见 ${places}`,
  sideways: (count) => `左右滚动查看全部 ${count} 个列表 →`,
  pairs: '两两对比',
  measures: { shared: '共有结果', jaccard: 'Jaccard 系数', rbo: '排名加权重合度（RBO）' },
  shortMeasures: { shared: '共有', jaccard: 'Jaccard', rbo: 'RBO' },
  measureHints: {
    shared: '双方都找到的结果',
    jaccard: '双方都找到 ÷ 任一方找到',
    rbo: `排名越靠前，权重越大（p = ${PERSISTENCE}）`,
  },
  folding: '折叠前后',
  foldingHint: '同一内容出现在不同网址时，只比较网址会低估重合程度。',
  pair: '引擎对',
  pairsApart: (count) => `有 ${count} 对引擎在折叠前后都没有共有结果。`,
  byUrl: '按相同网址',
  folded: '折叠后',
  upset: '结果由谁找到',
  upsetHint: 'UpSet 图：每行统计恰好由所标引擎找到的结果。',
  found: '找到',
  notFound: '未找到',
  results: '结果',
  eachInAll: '合计',
  rest: (sets, results) => `另有 ${sets} 个较小的组合未显示，共 ${results} 条结果。`,
  alone: '各引擎独有的结果',
  aloneCount: '独有',
  aloneByUrl: '独有（按网址）',
  alsoOthers: '与其他引擎共有',
  nothingAlone: '没有独有的结果。',
  foundNothing: (engines) => `没有找到结果：${engines}。`,
  quality: {
    title: '哪些引擎值得使用',
    scope: (count, judged) => `共 ${count} 个搜索词有相关性标注，覆盖各引擎前十个条目的 ${judged}%。`,
    hint: '条形上的横线为 90% 置信区间，虚线为合并列表的得分。',
    fused: '合并（权重相同）',
    weighted: '合并（拟合权重）',
    weight: '权重',
    gain: (mean, low, high) =>
      `在未参与拟合的搜索词上，加权使 nDCG@10 变化 ${mean}（90% 置信区间：${low} 至 ${high}）。`,
    verdicts: {
      fitted: '如需使用，请把以下内容加入配置：',
      no_clear_gain: '标注太少，无法区分提升与偶然，权重保持为 1。',
      too_few: `标注太少，无法判断，权重保持为 1。至少需要 ${MIN_QUERIES} 个有两个引擎应答且含相关条目的搜索词。`,
      one_engine: '只有一个引擎，权重保持为 1。',
    },
  },
  report: {
    title: '引擎重合度',
    queries: '搜索词',
    count: (count) => `${count} 个搜索词`,
    scope: (compared, all) =>
      compared === all ? `共 ${all} 个搜索词。` : `共 ${all} 个搜索词，统计其中至少有两个引擎应答的 ${compared} 个。`,
    incomplete: '运行提前结束或输入有误，本报告只包含已完成的搜索词。',
    uneven:
      '并非每个引擎都应答了所有搜索词。每对引擎只按双方都应答的搜索词计算；“独有”仅相对于应答了该搜索词的引擎而言。',
    leftOut: '以下引擎不计入其失败的搜索词：',
    means: '共有结果为各搜索词之和，其余两项为平均值。短横线表示没有可供计算的搜索词。',
    spread: '各搜索词的分布',
    spreadHint: '每个点是一个搜索词，范围从 0 到 1，竖线为平均值。',
    range: (least, mean, most) => `从 ${least} 到 ${most}，平均 ${mean}`,
    each: '逐个搜索词',
    unnamed: (place) => `列表 ${place}`,
    shared: (shared, total) => `${total} 条中 ${shared} 条共有`,
    notCompared: '未对比',
    more: (count) => `另有 ${count} 个搜索词未显示，完整数据见 JSON 或 CSV 输出。`,
  },
};

export type Words = typeof en;

export const wordsFor = ({ locale }: Pick<Page, 'locale'>): Words => ({ en, zh })[locale];
