import type { Copy } from '../../dedup/collection.js';
import { counted, jsonLine, printable } from '../terminal.js';
import type { Catalogued } from './catalogue.js';
import { type KeepRule, whyKept } from './keep.js';

export interface Group {
  kept: Catalogued;
  why: string;
  copies: { entry: Catalogued; similarity: number }[];
}

/** The groups in the order of their kept documents in the input. */
export function describeGroups(found: Map<number, Copy[]>, entries: Catalogued[], rule: KeepRule): Group[] {
  const entryOf = (page: number) => entries[page] as Catalogued;
  return [...found]
    .sort(([a], [b]) => a - b)
    .map(([kept, copies]) => ({
      kept: entryOf(kept),
      why: whyKept(entryOf(kept), entryOf((copies[0] as Copy).page), rule),
      copies: copies.map(({ page, similarity }) => ({ entry: entryOf(page), similarity })),
    }));
}

export const asJson = ({ kept, why, copies }: Group): string =>
  jsonLine({ keep: kept.id, members: [kept.id, ...copies.map(({ entry }) => entry.id)], why });

export function asText({ kept, why, copies }: Group): string {
  const lines = copies.map(({ entry, similarity }) => `copy  ${entry.id}  (${Math.round(100 * similarity)}% alike)`);
  return `${[`keep  ${kept.id}  (${why})`, ...lines].map(printable).join('\n')}\n`;
}

interface Tally {
  documents: number;
  unjudged: number;
  unreadable: number;
  otherFiles: number;
}

export function summary(groups: Group[], { documents, unjudged, unreadable, otherFiles }: Tally): string {
  const copies = groups.reduce((sum, group) => sum + group.copies.length, 0);
  return [
    `${counted(documents, 'document')}: ${counted(copies, 'duplicate')} in ${counted(groups.length, 'group')}.`,
    unjudged > 0 && `Error pages or too little text to judge: ${unjudged}.`,
    unreadable > 0 && `Could not be read: ${unreadable}.`,
    otherFiles > 0 && `Hidden files and files of other types, passed over: ${otherFiles}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
