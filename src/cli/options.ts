import { InvalidArgumentError, Option } from 'commander';

export const configOption = (): Option =>
  new Option('--config <file>', 'the configuration (default: onefold.yaml in this folder, if there is one)');

export const enginesOption = (): Option =>
  new Option('--engines <a,b>', 'ask these engines (default: by category and language)').argParser((value) =>
    value
      .split(',')
      .map((name) => name.trim())
      .filter(Boolean),
  );

/** A parser for an option that takes a whole number. */
export function wholeNumber(min: number, max = Number.MAX_SAFE_INTEGER): (value: string) => number {
  const range = max === Number.MAX_SAFE_INTEGER ? `of ${min} or more` : `from ${min} to ${max}`;
  return (value) => {
    const number = /^\d+$/.test(value) ? Number(value) : Number.NaN;
    if (!(number >= min && number <= max)) throw new InvalidArgumentError(`It must be a whole number ${range}.`);
    return number;
  };
}
