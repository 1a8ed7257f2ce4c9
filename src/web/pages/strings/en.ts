import type { EngineStatus, Note } from '../../../engines/member.js';
import type { SafeSearch, TimeRange } from '../../../engines/types.js';
import { WHY } from '../../../merge/reasons.js';
import { type Failure, wordFailure } from '../../../model/failure.js';
import { NOTES } from '../../../search/answer.js';
import type { DeepReport } from '../../../search/types.js';
import { asSentence } from '../../../text/sentence.js';

/** Wordings by a key that may be missing, in which case the original text is shown. */
export type Lookup = Partial<Record<string, string>>;

export const counted = (count: number, one: string, many = `${one}s`): string => `${count} ${count === 1 ? one : many}`;

export const en = {
  tag: 'en',
  list: (items: readonly string[]) => items.join(', '),
  date: (date: Date) => date.toUTCString().slice(5, 16).replace(/^0/, ''),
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
  categories: { general: 'General', code: 'Code', science: 'Science', sample: 'Sample' } as Lookup,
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
    deep: 'Depth of the search',
    deepOff: 'Quick search',
    deepOn: 'Deep: contacts result sites',
    apply: 'Apply',
  },

  notices: {
    sample: 'These are made-up results from the built-in sample, not from the web.',
    leaveSample: 'Search the web instead',
    deep: 'Deep search is on: this server contacts the result sites to compare their pages.',
    leaveDeep: 'Turn it off',
    offTopic: 'The engine’s hits are shown as they came, even if they do not fit the query.',
    leaveOffTopic: 'Back to all engines',
    timeLimit: (seconds: number) =>
      `The “<” and its number were read as a time limit of ${seconds} s. Put them in quotes to search for them.`,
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
  },

  deep: {
    nothing: 'Deep search had no doubtful pair to look into, so it contacted no site.',
    report: ({ pairs, read, folded, undone }: DeepReport) =>
      `Deep search looked into ${counted(pairs, 'doubtful pair')} and read ${counted(read, 'page')}: ` +
      `${counted(folded, 'fold')} made, ${undone} undone.`,
    unread: (count: number) => `${counted(count, 'page')} could not be read, so the snippets decided`,
  },

  nothing: {
    empty: { title: 'Nothing found', advice: 'Try other or fewer words, or loosen the filters.' },
    end: { title: 'No more results', advice: 'The engines have nothing further for this query.' },
    repeated: { title: 'Nothing new on this page', advice: 'Earlier pages already showed all that the engines gave.' },
    unreachable: {
      title: 'No engine could be reached',
      advice: 'This server seems to have no way to the internet. Check its network or its proxy setting.',
    },
    failed: {
      title: 'No engine answered properly',
      advice: 'This does not mean that there is nothing to find. Try again in a little while.',
    },
    unasked: {
      title: 'No engine can take this search',
      advice: 'Loosen the filters, or choose another category.',
    },
    notOffered: {
      title: 'Images, videos and news are not offered',
      advice: 'Onefold has no engine for them. It searches for web pages only.',
    },
    trySample: 'The built-in sample works without a network:',
  },

  preferences: {
    title: 'Preferences',
    intro: 'These are kept in one cookie in this browser. Onefold sets no other.',
    saved: 'Your preferences are saved.',
    appearance: 'Appearance',
    locale: 'Interface language',
    automatic: 'As the browser',
    theme: 'Theme',
    themes: { auto: 'As the system', light: 'Light', dark: 'Dark' },
    searching: 'Searching',
    safeLevels: { 0: 'Off', 1: 'Moderate', 2: 'Strict' } satisfies Record<SafeSearch, string>,
    fold: 'Fold duplicates',
    foldHint: 'Show copies of one text as one result. When this is off, only equal addresses are joined.',
    deep: 'Deep search',
    deepHint: 'Read the pages when the snippets cannot tell. It is slower, and this server contacts the result sites.',
    suggest: 'Suggestions while typing',
    suggestHint: 'What you type is sent to an engine, through this server, before you search.',
    engines: 'Engines',
    enginesHint: 'A search asks the ticked engines of its category. A bang reaches an engine even if it is not ticked.',
    forLanguage: { en: 'not for Chinese queries', zh: 'for Chinese queries' },
    notSetUp: 'not set up on this server',
    save: 'Save',
    reset: 'Restore the defaults',
  },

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
