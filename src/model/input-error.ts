/** Wrong usage, input or configuration. The message names the cause and is all that the user sees. */
export class InputError extends Error {
  override readonly name = 'InputError';
  /** A stable word for programs, such as `unknown_engine`. */
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}
