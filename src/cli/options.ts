import { type Command, InvalidArgumentError, Option } from 'commander';
import { InputError } from '../model/input-error.js';

export const configOption = (): Option =>
  new Option('--config <file>', 'the configuration (default: onefold.yaml in this folder, if there is one)');

export const enginesOption = (description: string): Option =>
  new Option('--engines <a,b>', description).argParser((value) =>
    value
      .split(',')
      .map((name) => name.trim())
      .filter(Boolean),
  );

/** A command that asks the engines, with the options that say which and how. */
export function searchCommand(program: Command, name: string): Command {
  return program
    .command(name)
    .addOption(configOption())
    .addOption(enginesOption('ask these engines (default: by category and language)'))
    .option('--category <name>', 'general (the default), news, images, videos, code, science or sample')
    .option('--lang <tag>', 'the language of the results, such as en or zh-CN')
    .option('--time <range>', 'only the past day, week, month or year')
    .option('--safe <level>', 'off, moderate (the default) or strict');
}

/** A parser for an option that takes a whole number. */
export function wholeNumber(min: number, max = Number.MAX_SAFE_INTEGER): (value: string) => number {
  const range = max === Number.MAX_SAFE_INTEGER ? `of ${min} or more` : `from ${min} to ${max}`;
  return (value) => {
    const number = /^\d+$/.test(value) ? Number(value) : Number.NaN;
    if (!(number >= min && number <= max)) throw new InvalidArgumentError(`It must be a whole number ${range}.`);
    return number;
  };
}

export function requiredRedis({ redis }: { redis?: string }, who: string): string {
  if (redis) return redis;
  throw new InputError(
    'no_redis',
    `${who} needs Redis. Set redis in the configuration, or ONEFOLD_REDIS, as in redis://127.0.0.1:6379`,
  );
}
