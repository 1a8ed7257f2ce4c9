import type { Line } from '../input.js';

/** Names a bad line, and returns if reading may go on. */
export type Report = (line: number, cause: string) => void;

export interface JsonValue {
  /** The line on which it starts. */
  line: number;
  value: unknown;
}

/** Bounds the memory that one value of many lines may take. */
const MAX_VALUE_CHARS = 128 * 1024 * 1024;
const AWAITS_VALUE = /[[,:]$/;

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
  return Number(parsed.message.match(/ at position (\d+)/)?.[1] ?? 0) < text.length;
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
  report(lines[broken - 1]?.number ?? 0, `not valid JSON: ${cause}`);
}

/** A line of JSON Lines that is cut short takes in the line after it, which is won back here. */
function* valuesOf(lines: readonly Line[], report: Report): Generator<JsonValue> {
  const [first, last] = [lines[0], lines.at(-1)];
  if (!first || !last) return;
  const parsed = parse(joined(lines));
  if (!(parsed instanceof Error)) return yield { line: first.number, ...parsed };
  const isLineByLine = lines.slice(1).every(({ text }) => text.startsWith('{') && !text.trimEnd().endsWith('},'));
  if (lines.length === 1 || !isLineByLine) return reportBroken(lines, parsed, report);
  for (const line of lines) yield* valuesOf([line], report);
}

/** The JSON values in a text, each on one line or printed over many. */
export async function* jsonValues(lines: AsyncIterable<Line>, report: Report): AsyncGenerator<JsonValue> {
  let open: Line[] = [];
  let depth = 0;
  let chars = 0;
  function close(): Generator<JsonValue> {
    const values = valuesOf(open, report);
    [open, depth, chars] = [[], 0, 0];
    return values;
  }

  for await (const line of lines) {
    const before = open.at(-1)?.text.trimEnd();
    if (before && line.text.startsWith('{') && !AWAITS_VALUE.test(before.slice(-1))) yield* close();
    // Files that were joined end to end have a byte-order mark at each seam, which `trim` takes off.
    open.push({ ...line, text: open.length === 0 ? line.text.trim() : line.text });
    depth += depthChange(line.text);
    chars += line.text.length;
    if (chars > MAX_VALUE_CHARS) return report(line.number, `one JSON value is over ${MAX_VALUE_CHARS} characters`);
    if (depth <= 0) yield* close();
  }
  yield* close();
}
