/** `{query}`, or as OpenSearch also writes them, `{startPage?}` and `{geo:box?}`. */
const PLACEHOLDER = /\{([\w:]*)(\??)\}/g;
const NAMES = ['query', 'page', 'offset', 'count', 'lang', 'time', 'safe', 'apiKey'] as const;
const OPENSEARCH_NAMES = ['startIndex', 'inputEncoding', 'outputEncoding'] as const;

export type Placeholder = (typeof NAMES)[number] | (typeof OPENSEARCH_NAMES)[number];

const PLACEHOLDERS = new Map<string, Placeholder>([
  ...[...NAMES, ...OPENSEARCH_NAMES].map((name) => [name, name] as const),
  ['searchTerms', 'query'],
  ['startPage', 'page'],
  ['language', 'lang'],
]);

export function placeholdersIn(template: string): Placeholder[] {
  return [...template.matchAll(PLACEHOLDER)].flatMap(([, name = '']) => PLACEHOLDERS.get(name) ?? []);
}

/** An optional placeholder that is not known is left empty, as OpenSearch prescribes. */
export function fill(template: string, valueFor: (placeholder: Placeholder) => string): string {
  return template.replace(PLACEHOLDER, (_, name: string) => {
    const placeholder = PLACEHOLDERS.get(name);
    return placeholder ? valueFor(placeholder) : '';
  });
}

export function templateFault(template: string): string | undefined {
  const unknown = [...template.matchAll(PLACEHOLDER)].find(
    ([, name = '', optional]) => !optional && !PLACEHOLDERS.has(name),
  );
  return unknown && `${unknown[0]} is not a placeholder. Use ${NAMES.map((name) => `{${name}}`).join(', ')}`;
}

export function addressFault(template: string): string | undefined {
  const host = /^https?:\/\/([^/?#]+)/i.exec(template)?.[1];
  if (!host || !URL.canParse(fill(template, () => 'en'))) return 'must be an http or https address';
  // Whoever searches must not get to choose the machine that is asked.
  if (placeholdersIn(host).some((name) => name !== 'lang')) return 'can have no placeholder but {lang} in its host';
  if (/[{}]/.test(fill(template, () => ''))) return 'has a { or } that is not part of a placeholder such as {query}';
  return templateFault(template);
}
