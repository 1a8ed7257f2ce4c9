/** A key of the configuration, a host or a file keeps its case. */
const STARTS_WITH_NAME = /^\S+\.\S/;

/** Messages are written to follow a colon in a log. On a page they stand alone. */
export function asSentence(message: string): string {
  const text = STARTS_WITH_NAME.test(message) ? message : message.charAt(0).toUpperCase() + message.slice(1);
  return /[.!?。]$/.test(text) ? text : `${text}.`;
}
