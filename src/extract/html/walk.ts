import { decodeHTML, decodeHTMLAttribute } from 'entities/decode';
import { type Handler, Parser } from 'htmlparser2';

export type Attributes = Record<string, string | undefined>;

/** Is told of a page's elements and text in order. Every `open` gets its `close`. */
export interface Visitor {
  open(name: string, attributes: Attributes): void;
  close(name: string): void;
  text(text: string): void;
}

/** Chromium's own limit. The parser's cost for each tag grows with the depth. */
const MAX_DEPTH = 512;
/** The parser keeps a second stack for SVG and MathML, and leaves on it those of these that have no end tag. */
const FOREIGN = /^(?:svg|math|m[ions]|mtext|annotation-xml|foreignobject|desc|title)$/;
const MAX_UNCLOSED_FOREIGN = 4096;

/** Parses once for all the visitors, in time linear in the page's length. */
export function walk(html: string, visitors: Visitor[]): void {
  let rest = html;
  while (rest) rest = walkUntilTooDeep(rest, visitors);
}

/** At an element nested too deeply, closes everything and returns what is left, so that no text is lost. */
function walkUntilTooDeep(html: string, visitors: Visitor[]): string {
  const open: string[] = [];
  let unclosedForeign = 0;
  let rest = '';
  const close = (): void => {
    const name = open.pop();
    if (name) for (const visitor of visitors) visitor.close(name);
  };
  const handler: Partial<Handler> = {
    onopentag(name, attributes) {
      if (open.length === MAX_DEPTH || unclosedForeign > MAX_UNCLOSED_FOREIGN) {
        rest = html.slice(parser.startIndex);
        parser.pause();
        return;
      }
      for (const key in attributes)
        if (attributes[key]?.includes('&')) attributes[key] = decodeHTMLAttribute(attributes[key]);
      open.push(name);
      for (const visitor of visitors) visitor.open(name, attributes);
    },
    onclosetag(name, isImplied) {
      if (isImplied && FOREIGN.test(name)) unclosedForeign++;
      close();
    },
    ontext(written) {
      const text = written.includes('&') ? decodeHTML(written) : written;
      for (const visitor of visitors) visitor.text(text);
    },
  };
  // Without entities to look for, the parser skips through text and attribute values.
  const parser = new Parser(handler, { decodeEntities: false });
  parser.end(html);
  while (open.length > 0) close();
  return rest;
}
