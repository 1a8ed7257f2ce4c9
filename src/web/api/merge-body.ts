import { checkList, type HitList, isFields, METHODS } from '../../merge/hit-list.js';
import type { MergeMethod } from '../../merge/types.js';
import { InputError } from '../../model/input-error.js';
import { decodeText } from '../../text/decode.js';

/** A request to merge, as it came. */
export interface MergeJob {
  body: Uint8Array;
  contentType?: string;
  /** From the URL. The body's own outranks it. */
  method?: unknown;
  /** The setting `search.dictionary`. */
  dictionary: boolean;
}

function parseBody({ body, contentType }: MergeJob): unknown {
  try {
    return JSON.parse(decodeText(body, contentType));
  } catch (error) {
    throw new InputError('bad_body', `the body must be one list in JSON: ${(error as Error).message}`);
  }
}

export function readJob(job: MergeJob): { list: HitList; method: MergeMethod } {
  const value = parseBody(job);
  const named = (isFields(value) ? value.method : undefined) ?? (job.method || 'fold');
  const method = METHODS.find((one) => one === named);
  if (!method) throw new InputError('unknown_method', `"method" must be one of ${METHODS.join(', ')}`);
  return { list: checkList(value), method };
}
