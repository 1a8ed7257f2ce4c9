import { createInterface } from 'node:readline';
import { PassThrough } from 'node:stream';
import type { JSONRPCMessage } from '@modelcontextprotocol/server';
import { StdioServerTransport, serveStdio } from '@modelcontextprotocol/server/stdio';
import type { SearchService } from '../search/searcher.js';
import { createMcpServer } from './server.js';

/** A client may write its requests and close the pipe at once. The SDK's transport would then answer none of them. */
class OwingTransport extends StdioServerTransport {
  readonly #owed = new Set<unknown>();
  #onSettled: (() => void) | undefined;

  override start(): Promise<void> {
    const { onmessage } = this;
    this.onmessage = (message) => {
      if ('method' in message) {
        if (message.method === 'notifications/cancelled') this.#settle(message.params?.requestId);
        else if ('id' in message && message.method !== 'subscriptions/listen') this.#owed.add(message.id);
      }
      onmessage?.(message);
    };
    return super.start();
  }

  override async send(message: JSONRPCMessage): Promise<void> {
    await super.send(message);
    if (!('method' in message)) this.#settle(message.id);
  }

  #settle(id: unknown): void {
    this.#owed.delete(id);
    if (this.#owed.size === 0) this.#onSettled?.();
  }

  answered = (): Promise<void> =>
    new Promise((resolve) => {
      this.#onSettled = resolve;
      this.#settle(undefined);
    });
}

/** Serves until standard input has ended and every request has its answer. */
export async function serveOnStdio(searcher: SearchService, onerror: (error: Error) => void): Promise<void> {
  const input = new PassThrough();
  const transport = new OwingTransport(input);
  const served = serveStdio(() => createMcpServer(searcher.members, searcher.search), { transport, onerror });
  for await (const line of createInterface({ input: process.stdin })) {
    try {
      // The SDK passes over a line that is not JSON in silence.
      if (line.trim()) input.write(`${JSON.stringify(JSON.parse(line.trim()))}\n`);
    } catch (error) {
      onerror(error as Error);
    }
  }
  await new Promise(setImmediate);
  await transport.answered();
  await served.close();
}
