import express, { type Request, type RequestHandler } from 'express';
import type { Names } from '../query/names.js';
import { HttpError } from './http-error.js';

/** A search form with every field at its longest is a tenth of this. */
const MAX_FORM_BYTES = 64 * 1024;
const CATEGORY_BOX = 'category_';

export type Form = ReadonlyMap<string, string>;

const unpackMultipart: RequestHandler = async (request, _response, next) => {
  if (!Buffer.isBuffer(request.body)) return next();
  const headers = { 'content-type': request.get('content-type') ?? '' };
  const fields = await new Response(request.body, { headers }).formData().catch(() => {
    throw new HttpError(400, 'bad_body', 'the form cannot be read');
  });
  request.body = Object.fromEntries([...fields].filter(([, value]) => typeof value === 'string'));
  next();
};

/** Puts a form's fields in `request.body`. A JSON body is not read. */
export const parseForm: RequestHandler[] = [
  express.urlencoded({ extended: false, limit: MAX_FORM_BYTES }),
  express.raw({ type: 'multipart/form-data', limit: MAX_FORM_BYTES }),
  unpackMultipart,
];

/** The body outranks the URL, and of a repeated name the first value that is not empty counts. */
export function formOf({ query, body }: Request): Form {
  const fields = Object.entries<unknown>({ ...query, ...body });
  return new Map(
    fields.map(([name, value]) => [
      name,
      [value].flat().find((one): one is string => typeof one === 'string' && one !== '') ?? '',
    ]),
  );
}

/** `engines`, `categories`, and the boxes of SearXNG's own form, such as `category_it=on`. */
export function namesIn(form: Form): Names {
  const names = (field: string) => (form.get(field) ?? '').split(',').flatMap((name) => name.trim() || []);
  const categories = new Set(names('categories'));
  for (const [field, value] of form) {
    if (field.startsWith(CATEGORY_BOX))
      categories[value === 'off' ? 'delete' : 'add'](field.slice(CATEGORY_BOX.length));
  }
  return { engines: names('engines'), categories: [...categories] };
}
