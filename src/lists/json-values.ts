import type { Line } from '../files/input.js';

/** Names a bad line, and returns if reading may go on. With `kept`, it is a mere note: no hit or query is lost. */
export type Report = (line: number, cause: string, kept?: 'kept') => void;

export interface JsonValue {
  /** The line on which it starts. */
  line: number;
  lines: readonly Line[];
  value: unknown;
}

/** Bounds the memory that one value of many lines may take. */
const MAX_VALUE_CHARS = 128 * 1024 * 1024;
const AWAITS_VALUE = /[[,:]$/;
/** In a line that is longer than a screen is wide, its number alone does not lead to the fault. */
const LONG_LINE_CHARS = 200;
const POSITION = / at position (\d+)/;

function parse(text: string): { value: unknown } | SyntaxError {
  try {
    return { value: JSON.parse(text) };
  } catch (error) {
    return error as SyntaxError;
  }
}

/** Brackets opened less brackets closed. No JSON string runs over a line's end. */
function depthChange(text: string): number {
  let change = 0;
  let quoted = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') quoted = !quoted;
    else if (quoted) at += Number(character === '\\');
    else if (character === '{' || character === '[') change++;
    else if (character === '}' || character === ']') change--;
  }
  return change;
}

const joined = (lines: readonly Line[]): string => lines.map(({ text }) => `${text}\n`).join('');

/** Whether these lines are wrong whatever follows them. */
function isBeyondRepair(lines: readonly Line[]): boolean {
  const text = joined(lines);
  const parsed = parse(text);
  if (!(parsed instanceof Error) || parsed.message.startsWith('Unexpected end')) return false;
  return Number(parsed.message.match(POSITION)?.[1] ?? 0) < text.length;
}

/** The parser gives no position for some faults, so the line is found by halving. */
function reportBroken(lines: readonly Line[], error: SyntaxError, report: Report): void {
  let [sound, broken] = [0, lines.length];
  const isCutShort = !isBeyondRepair(lines);
  while (!isCutShort && broken - sound > 1) {
    const middle = (sound + broken) >> 1;
    if (isBeyondRepair(lines.slice(0, middle))) broken = middle;
    else sound = middle;
  }
  const cause = isCutShort ? 'it is cut short' : error.message.replace(/( in JSON)? at position .*|, (\.{3})?".*/s, '');
  const { number = 0, text = '' } = lines[broken - 1] ?? {};
  const column = Number(error.message.match(POSITION)?.[1]) - joined(lines.slice(0, broken - 1)).length + 1;
  const where = !isCutShort && column > 0 && text.length > LONG_LINE_CHARS ? ` at character ${column}` : '';
  const loss = lines.length > 1 ? `; all of the value that starts on line ${lines[0]?.number} is left out` : '';
  report(number, `not valid JSON${where}: ${cause}${loss}`);
}

/** An item of an array that is printed without indentation. */
const isItem = ({ text }: Line): boolean => text.startsWith('{') && text.trimEnd().endsWith('},');

const startsValue = ({ text }: Line, before?: Line): boolean =>
  /^\uFEFF?[[{]/.test(text) && !AWAITS_VALUE.test(before?.text.trimEnd().slice(-1) ?? '');

/**
 * A line of JSON Lines that is cut short takes in the line after it, which is won back here. Returns whether a value
 * of many lines was broken.
 */
function* valuesOf(lines: readonly Line[], report: Report): Generator<JsonValue, boolean> {
  const [first, ...others] = lines;
  if (!first) return false;
  const parsed = parse(joined(lines));
  if (!(parsed instanceof Error)) {
    yield { line: first.number, lines, ...parsed };
    return false;
  }
  if (others.length > 0 && others.every((line) => line.text.startsWith('{') && !isItem(line))) {
    for (const line of lines) yield* valuesOf([line], report);
    return false;
  }
  reportBroken(lines, parsed, report);
  return others.length > 0;
}

/** The JSON values in a text, each on one line or printed over many. */
export async function* jsonValues(lines: AsyncIterable<Line>, report: Report): AsyncGenerator<JsonValue> {
  let open: Line[] = [];
  let depth = 0;
  let chars = 0;
  let inArray = false;
  /** A stray bracket ends a value early, and the hits that are left of it must not pass for a list of their own. */
  let inRemains = false;
  let before: Line | undefined;
  function* close(): Generator<JsonValue> {
    inRemains = yield* valuesOf(open, report);
    [open, depth, chars, inArray] = [[], 0, 0, false];
  }

  for await (const line of lines) {
    const starts = startsValue(line, before);
    before = line;
    if (starts && !inArray && line.text.startsWith('{')) yield* close();
    if (inRemains && !starts) continue;
    inRemains = false;
    inArray ||= open.length === 0 ? line.text.trim() === '[' : isItem(line);
    // Files that were joined end to end have a byte-order mark at each seam, which `trim` takes off.
    open.push({ ...line, text: open.length === 0 ? line.text.trim() : line.text });
    depth += depthChange(line.text);
    chars += line.text.length;
    if (chars > MAX_VALUE_CHARS) return report(line.number, `one JSON value is over ${MAX_VALUE_CHARS} characters`);
    if (depth <= 0) yield* close();
  }
  yield* close();
}
