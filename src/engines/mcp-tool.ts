// Search services that are offered as a tool of an MCP server. They take one call, with no session before it.
import { createParser } from 'eventsource-parser';
import { failure } from '../model/failure.js';
import { isLimit, listAt, parseJson, textAt, valueAt } from './read/json.js';
import { badKey, blocked, failed, isSuccess, notInFormat } from './read/outcome.js';
import type { EngineRequest, EngineResponse, Outcome } from './types.js';

const LIMIT = /rate.?limit|too many requests|\(429\)/i;
const NO_CREDIT = /\(402\)|credits|quota/i;
const BAD_KEY = /\(401\)|invalid api key|unauthori[sz]ed/i;

export interface ToolResult {
  structured: unknown;
  text: string;
}

export const toolCall = (url: string, name: string, given: object, headers = {}): EngineRequest => ({
  url,
  // Without both types the server answers 406.
  headers: { accept: 'application/json, text/event-stream', ...headers },
  json: { jsonrpc: '2.0', id: 1, method: 'tools/call', params: { name, arguments: given } },
});

/** The answer to the call, whether it came as JSON or among the notifications of an event stream. */
function answerIn(body: string): unknown {
  const messages = [parseJson(body)];
  if (messages[0] === undefined) {
    createParser({ onEvent: ({ data }) => messages.push(parseJson(data)) }).feed(`${body}\n\n`);
  }
  return messages.find((message) => valueAt(message, 'result') ?? valueAt(message, 'error'));
}

/** Only for the words of a failed call: good results can speak of limits too. */
function refusalIn(words: string, engine: string): Outcome | undefined {
  if (LIMIT.test(words)) return blocked(failure('rate_limited'));
  if (NO_CREDIT.test(words)) return blocked(failure('quota'));
  return BAD_KEY.test(words) ? badKey(engine) : undefined;
}

/** `read` gets the result of a call that went well. */
export function readToolCall(response: EngineResponse, engine: string, read: (result: ToolResult) => Outcome): Outcome {
  if (response.status === 401) return badKey(engine);
  const answer = answerIn(response.body);
  const parts = listAt(answer, 'result.content').map((part) => textAt(part, 'text'));
  const text = parts.join('\n\n');
  const hasFailed = Boolean(valueAt(answer, 'error') || valueAt(answer, 'result.isError'));
  const refusal = hasFailed && refusalIn(textAt(answer, 'error.message') || textAt(answer, 'error') || text, engine);
  if (refusal) return refusal;
  if (!answer || !isSuccess(response)) return notInFormat(response, 'JSON');
  if (hasFailed) return failed(failure('api_error', { code: `${Number(textAt(answer, 'error.code')) || 'isError'}` }));
  const structured = valueAt(answer, 'result.structuredContent') ?? parts.map(parseJson).find(Boolean);
  const outcome = read({ structured, text });
  // A refusal can also come as the text of a call that is not marked as failed.
  if (outcome.status !== 'error') return outcome;
  return isLimit(structured) ? blocked(failure('rate_limited')) : (!structured && refusalIn(text, engine)) || outcome;
}
