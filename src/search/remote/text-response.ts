import type { EngineResponse } from '../../engines/types.js';
import type { NetResponse } from '../../net/types.js';
import { decodeText, encodingOf } from '../../text/decode.js';

/** A response whose body is decoded when it is first read, which for most result pages is never. */
export class TextResponse implements EngineResponse {
  readonly status: number;
  readonly url: string;
  readonly headers: NetResponse['headers'];
  readonly #bytes: Buffer;
  #text: string | undefined;

  constructor({ status, url, headers, body }: NetResponse) {
    this.status = status;
    this.url = url;
    this.headers = headers;
    this.#bytes = body;
  }

  get utf8(): Buffer | undefined {
    return encodingOf(this.#bytes, this.headers['content-type']) === 'utf-8' ? this.#bytes : undefined;
  }

  get body(): string {
    this.#text ??= decodeText(this.#bytes, this.headers['content-type']);
    return this.#text;
  }
}
