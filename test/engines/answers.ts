import type { Reason } from '../../src/model/failure.js';

type Hit = { url: string; title: string; snippet: string };

/** The default export of `fixtures/<engine>.ts`: what the suites that every engine passes need to know of one. */
export interface Fixture {
  /** A response in its format that holds the hits, or says that there are none. An object is sent as JSON. */
  answer(hits: Hit[]): string | object;
  /** What it reads back for a hit, where that is not the hit itself, as with details. */
  reads?(hit: Hit): object;
  /** It sends long excerpts, of which a snippet is a part. */
  excerpts?: boolean;
  /** For an engine that asks for tokens first: the response to that. */
  tokens?: string;
  /** Where its hit differs on purpose from what is expected of a saved response. */
  saved?(hit: Hit): Partial<Hit>;
  /** It builds its links itself, so no response can put one in. */
  buildsLinks?: boolean;
  /** Matches its own redirect, which stands in for a target that cannot be used. */
  ownRedirect?: RegExp;
  /** The queries that it sends as typed, where it rewrites ordinary ones. */
  sentAsTyped?: string[];
  /** A response with one completion, where that is not in OpenSearch's form. */
  completion?(text: string): object;
  /** Its own ways to say no, each with the outcome, the reason and some of the English words. */
  refusals?: [status: number, body: string | object, outcome: 'blocked' | 'error', reason: Reason, words: string][];
  /** Match the "did you mean" of those of its saved responses that have one. */
  savedCorrections?: RegExp[];
}

export const escaped = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

export const toolAnswer = (text: string, isError?: boolean) => ({
  jsonrpc: '2.0',
  id: 1,
  result: { content: [{ type: 'text', text }], isError },
});

export const eventStream = (...messages: object[]) =>
  messages.map((message) => `event: message\ndata: ${JSON.stringify(message)}\n\n`).join('');

export const HITS: Hit[] = [
  {
    url: 'https://tea.example/brew?a=1&b=%26',
    title: 'Green tea & vector<int>',
    snippet: 'Use <b> at 80 °C & "wait".',
  },
  { url: 'http://cha.example/绿茶', title: '绿茶的泡法', snippet: '水温八十度。' },
  { url: 'https://tea.example/Bare', title: 'No snippet', snippet: '' },
];
