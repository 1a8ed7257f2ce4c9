import type { Config } from '../../../config/schema.js';
import { MAX_DOCUMENT_BYTES } from '../../../dedup/service/document.js';
import { METHODS } from '../../../merge/hit-list.js';
import { MAX_PAGE, MAX_QUERY_CHARS, TIME_RANGES } from '../../../query/request.js';
import { VERSION } from '../../../text/version.js';
import { MAX_BODY_BYTES } from '../merge.js';
import { componentSchemas, type SchemaName, schemaPath } from './schemas.js';

const contentOf = (name: SchemaName) => ({ 'application/json': { schema: { $ref: schemaPath(name) } } });
const json = (name: SchemaName, description: string) => ({ description, content: contentOf(name) });

function parameter(name: string, description: string, schema: object = { type: 'string' }) {
  return { name, in: 'query', required: name === 'q', description, schema };
}

const QUERY_PARAMETERS = [
  parameter('q', 'The query. `!engine`, `!category` and `:lang` in it outrank the other parameters.', {
    type: 'string',
    minLength: 1,
    maxLength: MAX_QUERY_CHARS,
  }),
  parameter('engines', 'Names, separated by commas. Default: those that suit the category and the language.'),
];

const SEARCH_PARAMETERS = [
  ...QUERY_PARAMETERS,
  parameter(
    'category',
    '`general`, `news`, `images`, `videos`, `code`, `science`, `sample`, or one from the configuration.',
    {
      type: 'string',
      default: 'general',
    },
  ),
  parameter('page', 'The page of results.', { type: 'integer', minimum: 1, maximum: MAX_PAGE, default: 1 }),
  parameter('lang', 'A language tag such as `en` or `zh-CN`, or `all` for none.'),
  parameter('time', 'Only results of this past period.', { type: 'string', enum: TIME_RANGES }),
  parameter('safe', 'Safe search: off, moderate or strict.', { type: 'integer', enum: [0, 1, 2], default: 1 }),
  parameter('fold', 'False joins equal URLs only.', { type: 'boolean', default: true }),
  parameter('deep', 'Fetch the pages of doubtful pairs and fold on their content.', {
    type: 'boolean',
    default: false,
  }),
];

const REFUSALS = {
  400: json(
    'Error',
    'The request is wrong: `empty_query`, `query_too_long`, `bad_parameter`, `unknown_engine`, `engine_disabled`, `engine_not_set_up`, `unknown_category`, `sample_mixed`, `bad_body`, `bad_list`, `too_many_hits` or `unknown_method`.',
  ),
  401: json('Error', 'The API key is missing or wrong: `unauthorized`.'),
  403: json('Error', 'It came for the page of another site: `cross_site`.'),
  429: json('Error', 'The client is over its rate limit: `rate_limited`. See Retry-After.'),
  503: json('Error', 'The server is too busy: `overloaded` or `merge_timeout`.'),
};

const search = {
  operationId: 'search',
  summary: 'Ask the engines, and get one folded and ranked list',
  parameters: SEARCH_PARAMETERS,
  responses: {
    200: json('Answer', 'At least one engine answered properly.'),
    502: json('Answer', 'An outage, `engines_failed`, or no engine can take the search, `no_engine`.'),
    ...REFUSALS,
  },
};

const streamSearch = {
  operationId: 'streamSearch',
  summary: 'The same search as server-sent events',
  parameters: SEARCH_PARAMETERS,
  responses: {
    200: {
      description: '`progress` events, each a Progress, then `done` with the Answer or `failed` with an Error.',
      content: { 'text/event-stream': { schema: { type: 'string' } } },
    },
    ...REFUSALS,
  },
};

const bodyRefusals = (maxBytes: number) => ({
  413: json('Error', `The body is larger than ${maxBytes} bytes.`),
  415: json('Error', 'The body is compressed.'),
});

const merge = {
  operationId: 'merge',
  summary: 'Fold and rank a list of your own',
  parameters: [
    parameter('method', "The body's `method` outranks it.", { type: 'string', enum: METHODS, default: 'fold' }),
  ],
  requestBody: { required: true, content: contentOf('List') },
  responses: {
    200: json('MergedList', 'Every hit is a source of exactly one result.'),
    ...bodyRefusals(MAX_BODY_BYTES),
    ...REFUSALS,
  },
};

const overlap = {
  operationId: 'overlap',
  summary: 'Count the results that engines share, after folding',
  parameters: SEARCH_PARAMETERS.filter(({ name }) => !['page', 'fold', 'deep'].includes(name)),
  responses: {
    200: json('Overlap', 'The figures of the engines that answered.'),
    502: json('Overlap', 'No engine answered properly.'),
    ...REFUSALS,
  },
};

const inPath = (name: string, description: string) => ({ ...parameter(name, description), in: 'path', required: true });
const COLLECTION = inPath('name', 'A name in `dedup.collections`.');

const DEDUP_REFUSALS = {
  ...REFUSALS,
  400: json('Error', 'The request is wrong: `bad_body`, `bad_document` or `bad_request`.'),
  404: json('Error', 'The collection is not configured: `unknown_collection`.'),
  503: json('Error', 'The server is too busy, `overloaded`, or cannot use the file, `collection_unavailable`.'),
};

const checkDocument = {
  operationId: 'checkDocument',
  summary: 'Ask whether a document was seen before, and remember it if not',
  parameters: [COLLECTION],
  requestBody: { required: true, content: contentOf('DedupDocument') },
  responses: {
    200: json('DedupVerdict', 'Of equal documents that are sent at once, exactly one is new.'),
    ...bodyRefusals(MAX_DOCUMENT_BYTES),
    ...DEDUP_REFUSALS,
  },
};

const forgetDocument = {
  operationId: 'forgetDocument',
  summary: 'Forget a document',
  parameters: [COLLECTION, inPath('id', "The document's id, percent-encoded.")],
  responses: { 200: json('Forgotten', 'The collection does not hold the id now.'), ...DEDUP_REFUSALS },
};

export function openApiDocument({ server: { basePath, apiKeys } }: Config): object {
  return {
    openapi: '3.1.0',
    info: { title: 'Onefold', version: VERSION, license: { name: 'MIT', identifier: 'MIT' } },
    servers: [{ url: basePath.replace(/(.)\/$/, '$1') }],
    security: apiKeys.length > 0 ? [{ apiKey: [] }, { bearer: [] }] : [],
    paths: {
      '/api/search': { get: search },
      '/api/search/stream': { get: streamSearch },
      '/api/merge': { post: merge },
      '/api/overlap': { get: overlap },
      '/api/dedup/{name}': { post: checkDocument },
      '/api/dedup/{name}/{id}': { delete: forgetDocument },
    },
    components: {
      schemas: componentSchemas(),
      securitySchemes: {
        apiKey: { type: 'apiKey', in: 'header', name: 'X-API-Key' },
        bearer: { type: 'http', scheme: 'bearer' },
      },
    },
  };
}
