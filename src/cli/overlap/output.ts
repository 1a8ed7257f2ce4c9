import { accessSync, constants, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../../model/input-error.js';
import type { Study } from '../../overlap/study.js';
import { fileErrorCause } from '../../text/file-error.js';
import type { Locale } from '../../web/pages/preferences.js';
import { asCsv, asTable } from './formats.js';

export interface OutputOptions {
  json?: boolean;
  csv?: boolean;
  /** A file, or true for standard output. */
  html?: string | true;
  locale: Locale;
}

function whyUnwritable(file: string, input: string): string | undefined {
  try {
    const [there, read] = [file, input].map((path) => statSync(path, { throwIfNoEntry: false }));
    if (there?.isDirectory()) return 'it is a folder';
    if (there && there.ino === read?.ino && there.dev === read.dev) return 'it is the input';
    accessSync(there ? file : dirname(file), constants.W_OK);
    return undefined;
  } catch (error) {
    return fileErrorCause(error);
  }
}

/** A long run must not end in a report that cannot be written. */
export function checkOutput({ html, json, csv }: OutputOptions, input: string): void {
  if (html === true && (json || csv)) throw new InputError('bad_output', 'beside --json or --csv, --html needs a file');
  const cause = typeof html === 'string' && whyUnwritable(html, input);
  if (cause) throw new InputError('bad_output', `cannot write ${html}: ${cause}`);
}

function asText(study: Study, complete: boolean, { json, csv }: OutputOptions): string {
  if (json) return `${JSON.stringify({ complete, ...study })}\n`;
  return csv ? asCsv(study) : asTable(study);
}

export async function writeOutput(study: Study, complete: boolean, options: OutputOptions): Promise<void> {
  const { html, locale } = options;
  if (html !== true) process.stdout.write(asText(study, complete, options));
  if (!html) return;
  const { renderReport } = await import('../../web/compare/report.js');
  const report = renderReport(study, { complete, locale });
  if (html === true) process.stdout.write(report);
  else writeFileSync(html, report);
}
