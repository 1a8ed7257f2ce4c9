import type { Failure } from '../model/failure.js';
import type { EngineInfo, EngineQuery, Outcome } from './types.js';

export type EngineStatus = Outcome['status'] | 'timeout' | 'resting';

/** Why an `empty` reply is empty, where that is not simply that nothing was found. */
export type Note = 'no_further_page' | 'nothing_indexed';

/** One engine's part in a search, failures included. */
export interface Reply extends Omit<Outcome, 'status'> {
  status: EngineStatus;
  note?: Note;
  cached?: true;
  /** What a request for completions gave. */
  completions?: string[];
  /** Equal for replies that stem from one response. */
  stamp?: string;
}

/** An engine as the operator has set it up. */
export interface Member extends EngineInfo {
  weight: number;
  /** The operator defined it. */
  own?: true;
  /** It adds to this engine, and is asked unbidden only beside it. */
  beside?: string;
  /** It has compared its pages whole, so alike snippets must not fold two of them. */
  holdsEachOnce?: true;
  /** Why it cannot be asked, if it cannot. */
  unavailable?: { code: 'engine_disabled' | 'engine_not_set_up'; message: string };
  /** Whether a search that names no engine may ask it. */
  isDefault(): boolean;
  /** `deadline` is on the clock of `performance.now()`. Never rejects. */
  ask(query: EngineQuery, deadline: number): Promise<Reply>;
  /** Its latest reply to this query, however old, for finding out what an earlier page showed. */
  recall?(query: EngineQuery): Promise<Reply | undefined>;
  suggest?(text: string, lang: string | undefined): Promise<string[]>;
  close?(): void | Promise<void>;
}

export const failedReply = (status: EngineStatus, failure: Failure): Reply => ({ status, hits: [], failure });

export const isAnswer = ({ status }: Pick<Reply, 'status'>): boolean => status === 'ok' || status === 'empty';

export const isSample = (member: Pick<Member, 'categories'>): boolean => member.categories.includes('sample');

/** The credits that the terms of these engines ask for beside their hits. */
export const creditsFor = (members: readonly Member[], hits: readonly { engine: string }[]) =>
  members.flatMap(({ name, terms }) =>
    terms?.credit && hits.some(({ engine }) => engine === name) ? terms.credit : [],
  );

export const categoriesOf = (members: readonly Member[]): string[] => [
  ...new Set(['general', ...members.flatMap((member) => member.categories)]),
];
