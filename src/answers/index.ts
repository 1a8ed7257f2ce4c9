import type { InstantAnswer } from '../model/instant.js';
import { answerUnits } from './convert-units.js';
import { readQuestion } from './question.js';
import { answerSum } from './sum.js';

/** The answer to a query that is a sum or a conversion of units, and nothing for any other. */
export function calculate(query: string): InstantAnswer | undefined {
  const question = readQuestion(query);
  const text = question && (answerUnits(question.text) ?? answerSum(question));
  return text ? { text } : undefined;
}
