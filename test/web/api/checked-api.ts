import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect } from 'vitest';
import { withOnefold } from '../../helpers/onefold.js';

/** The served schemas are open. Closed, they also catch a key that the document does not mention. */
const closed = (_key, value) =>
  value?.type === 'object' && value.properties ? { ...value, additionalProperties: false } : value;

/** A running Onefold whose every answer is checked against the OpenAPI document that it serves. */
export async function withCheckedApi(settings?) {
  const { url } = await withOnefold({ search: { deadlineMs: 60_000 }, ...settings });
  const document = JSON.parse(await (await fetch(`${url}api/openapi.json`)).text(), closed);
  const ajv = new Ajv2020({ allowUnionTypes: true }).addVocabulary(['components']);

  function expectSchema(schema, value) {
    const validate = ajv.compile({ ...schema, components: document.components });
    expect(validate(value) ? [] : validate.errors).toEqual([]);
  }

  async function call(path: string, init: RequestInit = {}) {
    const response = await fetch(url + path, init);
    const route = `/${path.split('?')[0]}`.replace(/(?<=dedup\/)[^/]+(\/.+)?/, (_, id) =>
      id ? '{name}/{id}' : '{name}',
    );
    const { responses } = document.paths[route][(init.method ?? 'get').toLowerCase()];
    const type = response.headers.get('content-type').split(';')[0];
    const documented = responses[response.status]?.content[type];
    expect(documented, `${response.status} ${type} is documented`).toBeDefined();
    const body = await response.json();
    expectSchema(documented.schema, body);
    return { status: response.status, headers: response.headers, body };
  }

  return {
    url,
    document,
    call,
    expectNamed: (name, value) => expectSchema({ $ref: `#/components/schemas/${name}` }, value),
  };
}
