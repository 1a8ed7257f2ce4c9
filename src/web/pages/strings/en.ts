import type { EngineStatus, Note } from '../../../engines/member.js';
import type { FactLabel } from '../../../engines/read/facts.js';
import type { SafeSearch, TimeRange } from '../../../engines/types.js';
import { WHY } from '../../../merge/reasons.js';
import { type Failure, wordFailure } from '../../../model/failure.js';
import { NOTES } from '../../../search/answer.js';
import type { DeepReport } from '../../../search/types.js';
import { asSentence } from '../../../text/sentence.js';
import { help, preferences } from './en-settings.js';

/** Wordings by a key that may be missing, in which case the original text is shown. */
type Lookup = Partial<Record<string, string>>;

export const counted = (count: number, one: string, many = `${one}s`): string => `${count} ${count === 1 ? one : many}`;

type Wording = (value: string) => string;

/** `12345` as `12,345`. What is no bare count stays as it is. */
export const grouped: Wording = (value) => (/^-?\d+$/.test(value) ? value.replace(/\B(?=(\d{3})+$)/g, ',') : value);

const tally =
  (noun: string): Wording =>
  (value) =>
    `${grouped(value)} ${noun}${value === '1' ? '' : 's'}`;

export const en = {
  tag: 'en',
  list: (items: readonly string[]) => items.join(', '),
  date: (date: Date) => date.toUTCString().slice(5, 16).replace(/^0/, ''),
  ago: (count: number, unit: 'minute' | 'hour' | 'day') => `${counted(count, unit)} ago`,
  tagline: 'Many engines, one list. Duplicates are folded, and each fold says why.',
  search: 'Search',
  query: 'Search query',
  suggestions: 'Suggestions',
  skip: 'Skip to the content',
  home: 'Onefold home',
  site: 'Site',
  compare: 'Compare engines',
  trySample: 'Try the built-in sample:',
  emptyQuery: 'The query is empty. Type something to search for.',
  engineLabels: {} as Lookup,
  categories: {
    general: 'General',
    images: 'Images',
    videos: 'Videos',
    news: 'News',
    code: 'Code',
    science: 'Science',
    answers: 'Instant answers',
    sample: 'Sample',
  } as Lookup,
  /** By the label that an engine gives the fact. */
  facts: {
    points: tally('point'),
    comments: tally('comment'),
    stars: tally('star'),
    language: String,
    votes: tally('vote'),
    answers: tally('answer'),
    'accepted answer': () => 'Accepted answer',
    authors: String,
    journal: String,
    year: String,
    citations: tally('citation'),
    PDF: () => 'PDF',
    views: tally('view'),
    uploaded: String,
    author: (name) => `By ${name}`,
    licence: (name) => `Licence: ${name}`,
  } satisfies Record<FactLabel, Wording> & Record<string, Wording> as Record<string, Wording>,
  reasons: WHY,
  failure: (failure: Failure) => asSentence(wordFailure(failure)),
  note: (note: Note) => asSentence(NOTES[note]),
  statuses: {
    ok: 'answered',
    empty: 'found nothing',
    blocked: 'blocked',
    'off-topic': 'off-topic',
    timeout: 'timed out',
    error: 'error',
    resting: 'resting',
  } satisfies Record<EngineStatus, string>,

  filters: {
    categories: 'Categories',
    lang: 'Language of the results',
    autoLanguage: 'Language: auto',
    anyLanguage: 'Any language',
    time: 'Time',
    anyTime: 'Any time',
    times: {
      day: 'Past day',
      week: 'Past week',
      month: 'Past month',
      year: 'Past year',
    } satisfies Record<TimeRange, string>,
    safe: 'Safe search',
    safeLevels: { 0: 'Safe: off', 1: 'Safe: moderate', 2: 'Safe: strict' } satisfies Record<SafeSearch, string>,
    fold: 'Folding',
    foldOn: 'Folding on',
    foldOff: 'Folding off',
    deep: 'What duplicates are told by',
    deepOff: 'Fold by snippets',
    deepOn: 'Fold by reading pages',
    apply: 'Apply',
  },

  notices: {
    sample: 'These are made-up results from the built-in sample, not from the web.',
    leaveSample: 'Search the web instead',
    deep: 'To tell duplicates, this server contacts the result sites and compares their pages.',
    leaveDeep: 'Turn it off',
    offTopic: 'The engine’s hits are shown as they came, even if they do not fit the query.',
    leaveOffTopic: 'Back to all engines',
    timeLimit: (seconds: number) =>
      `The “<” and its number were read as a time limit of ${seconds} s. Put them in quotes to search for them.`,
    unknownBang: (words: string) => `No such bang is known here, so it was searched for as a word: ${words}`,
    seeBangs: 'See the bangs',
    onlyEngines: (names: string) => `Only these engines are asked: ${names}.`,
    dropEngines: 'Use my usual engines',
    showsHidden: 'Results that site rules or your operators hide are shown too.',
    hideAgain: 'Hide them again',
    siteRule: {
      block: (site: string) => `${site} is now blocked.`,
      lower: (site: string) => `${site} now comes last.`,
      raise: (site: string) => `${site} now comes first.`,
    },
    undo: 'Undo',
    ignored: (names: string) => `Unknown or not offered here, and so ignored: ${names}.`,
  },

  answer: {
    results: 'Results',
    count: (count: number) => counted(count, 'result'),
    countFrom: (count: number, engines: number) => `${counted(count, 'result')} from ${counted(engines, 'engine')}`,
    hitsFolded: (hits: number, results: number) => `${counted(hits, 'hit')} made ${counted(results, 'result')}.`,
    waitingFor: (names: string) => `waiting for ${names}`,
    readingPages: 'reading the pages',
    leftOutCount: (count: number) => `${count} left out`,
    hiddenCount: (count: number) => `${count} hidden`,
    hidden: (count: number) => `${counted(count, 'result')} hidden by site rules or by operators in the query.`,
    showHidden: 'Show hidden results',
    unfiltered: (names: string) => `no safe search: ${names}`,
    ignores: { safe: 'It has no safe search.', lang: 'It cannot follow the language.' },
    ignoredNote: {
      safe: (names: string) => `Not filtered, having no safe search: ${names}.`,
      lang: (names: string) => `Unable to follow the language of this search: ${names}.`,
    },
    instant: 'Instant answer',
    related: 'Related searches',
    engine: 'Engine',
    status: 'Status',
    hits: 'Hits',
    time: 'Time',
    waiting: 'waiting',
    cached: 'cached',
    leftOut: 'left out',
    cannot: {
      page: 'It has no further pages.',
      time: 'It cannot limit a search to this time range.',
      safe: 'It has no safe search.',
      length: 'The query is too long for it.',
    },
    leftOutNote: {
      page: (names: string) => `Left out, having no further pages: ${names}.`,
      time: (names: string) => `Left out, being unable to limit a search to this time range: ${names}.`,
      safe: (names: string) => `Left out, having no safe search: ${names}.`,
      length: (names: string) => `Left out, the query being too long: ${names}.`,
    },
    offTopic: (name: string) => `${name} seems to have answered another query, so its hits are not in the list.`,
    showOffTopic: (count: number) => `Show its ${counted(count, 'hit')}`,
    repeats: (count: number) =>
      `${counted(count, 'hit')} that an earlier page showed ${count === 1 ? 'is' : 'are'} not repeated.`,
    didYouMean: 'Did you mean',
    finalOrder: 'Show final order',
    interrupted: 'The search was cut short. Reload the page to try again.',
    pages: 'Pages',
    page: (page: number) => `Page ${page}`,
    previous: 'Previous',
    next: 'Next',
  },

  result: {
    sample: 'Sample',
    foundBy: 'Found by',
    folded: (count: number) => `+${count} folded`,
    rank: (engine: string, rank: number) => `${engine} #${rank}`,
    absorbed: 'Folded into a result above',
    untitled: 'Untitled',
    similar: 'Similar',
    moreFrom: (site: string) => `More from this site: ${site}`,
    alsoIn: (outlets: string) => `Also in ${outlets}`,
    via: (host: string) => `via ${host}`,
    fact: (label: string, value: string) => `${label}: ${value}`,
    menu: (site: string) => `Options for ${site}`,
    rules: { raise: 'Raise this site', lower: 'Lower this site', block: 'Block this site' },
    clear: { raise: 'Stop raising it', lower: 'Stop lowering it', block: 'Unblock it' },
    enlarge: 'Larger view:',
    visit: 'Visit the page',
    original: 'Open the picture',
    previous: 'Previous picture',
    next: 'Next picture',
    close: 'Close',
  },

  deep: {
    nothing: 'No pair of results was doubtful, so no site was contacted.',
    report: ({ pairs, read, folded, undone }: DeepReport) =>
      `Onefold looked into ${counted(pairs, 'doubtful pair')} and read ${counted(read, 'page')}: ` +
      `${counted(folded, 'fold')} made, ${undone} undone.`,
    unread: (count: number) => `${counted(count, 'page')} could not be read, so the snippets decided`,
  },

  nothing: {
    empty: { title: 'Nothing found', advice: 'Try other or fewer words, or loosen the filters.' },
    end: { title: 'No more results', advice: 'The engines have nothing further for this query.' },
    hidden: { title: 'Every result is hidden', advice: 'The engines found only what you or this server leave out.' },
    repeated: { title: 'Nothing new on this page', advice: 'Earlier pages already showed all that the engines gave.' },
    unreachable: {
      title: 'No engine could be reached',
      advice: 'This server seems to have no way to the internet.',
    },
    failed: {
      title: 'No engine answered properly',
      advice: 'This does not mean that there is nothing to find.',
    },
    unasked: {
      title: 'No engine can take this search',
      advice: 'Loosen the filters, or choose another category.',
    },
    notOffered: {
      title: 'This kind of search is not offered here',
      advice: 'This server has no engine for it. Choose another tab.',
    },
    trySample: 'The built-in sample works without a network:',
  },

  outage: {
    partial: 'The web engines did not answer, so this list is far from complete.',
    again: 'Try again',
    elsewhere: 'Or search on their own sites:',
    proxy: 'If you run this server, check its network. If it needs a proxy, put that in onefold.yaml and restart:',
    key: 'If you run this server, get a key for a search API, put it in onefold.yaml and restart:',
  },

  preferences,
  help,

  stats: {
    title: 'Engine statistics',
    intro: 'What each engine has done since this server started. No query is kept.',
    none: 'No engine has been asked yet.',
    asked: 'Asked',
    reliability: 'Reliability',
    latency: 'Latency',
    unique: 'Unique results',
    cached: (count: number) => `+${count} cached`,
    p95: (time: string) => `95% within ${time}`,
    uniqueOf: (unique: number, results: number) => `${unique} of ${results}`,
    legend:
      'Reliability is the share of requests that an engine answered properly, and latency is their mean time. ' +
      'A result is unique when no other engine of the same search found it.',
  },

  errors: {
    notFound: 'There is no such page',
    refused: 'That did not work',
    busy: 'Please wait a moment',
    broken: 'Something went wrong',
    home: 'Go to the home page',
    byCode: {} as Lookup,
  },
};

export type Strings = typeof en;
