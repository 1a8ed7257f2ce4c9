import { accessSync, constants, fstatSync, lstatSync, realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { replaceFile } from '../../files/output.js';
import { readHead } from '../../files/whole.js';
import { InputError } from '../../model/input-error.js';
import type { Study } from '../../overlap/study.js';
import { fileErrorCause } from '../../text/file-error.js';
import type { Locale } from '../../web/pages/preferences.js';
import { jsonLine, printable } from '../terminal.js';
import { asCsv, asTable, qualityText } from './formats.js';

export interface OutputOptions {
  json?: boolean;
  csv?: boolean;
  /** A file, or true for standard output. */
  html?: string | true;
  locale: Locale;
}

/** How a saved report starts: only it has its security policy in the markup, since served pages get a header. */
const REPORT_START = /^<!doctype html>.*<meta http-equiv="Content-Security-Policy"[^>]*>\s*<title>[^<]* – Onefold</s;

function whyUnwritable(file: string, input: string): string | undefined {
  try {
    const there = statSync(file, { throwIfNoEntry: false });
    const read = input === '-' ? fstatSync(0) : statSync(input, { throwIfNoEntry: false });
    if (!there && lstatSync(file, { throwIfNoEntry: false })) return 'it is a link that leads nowhere';
    if (there?.isDirectory()) return 'it is a folder';
    if (there?.isFile()) {
      if (there.ino === read?.ino && there.dev === read.dev) return 'it is the input';
      if (there.size > 0 && !REPORT_START.test(readHead(file))) return 'it exists, and is no report of Onefold';
      accessSync(dirname(realpathSync(file)), constants.W_OK);
    }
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
  if (cause) throw new InputError('bad_output', printable(`cannot write ${html}: ${cause}`));
}

function asText(study: Study, complete: boolean, { json, csv }: OutputOptions): string {
  if (json) return `${jsonLine({ complete, ...study })}\n`;
  return csv ? asCsv(study) : asTable(study);
}

function saveReport(file: string, report: string, input: string): void {
  // Another file may have taken the name during the run.
  let cause = whyUnwritable(file, input);
  try {
    if (!cause) replaceFile(file, report);
  } catch (error) {
    cause = fileErrorCause(error);
  }
  if (cause) throw new Error(printable(`cannot write ${file}: ${cause}`));
}

/** The report comes first, since a reader of standard output that leaves early ends the process. */
export async function writeOutput(
  study: Study,
  complete: boolean,
  options: OutputOptions,
  input: string,
): Promise<void> {
  const { html, locale } = options;
  try {
    if (!html) return;
    const { renderReport } = await import('../../web/compare/report.js');
    const report = renderReport(study, { complete, locale }).replace(/[^\P{Cc}\t\n]/gu, ' ');
    if (html === true) process.stdout.write(report);
    else saveReport(html, report, input);
  } finally {
    if (html !== true) process.stdout.write(asText(study, complete, options));
    // Its rows have no place for figures that span all queries.
    if (options.csv && study.quality) console.error(qualityText(study.quality));
  }
}
