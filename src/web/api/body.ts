import type { Request } from 'express';
import { HttpError } from '../http-error.js';

/** `hold` is told of each piece before it is kept, and may refuse it. */
async function readBody(request: Request, maxBytes: number, hold: (bytes: number) => void): Promise<Buffer> {
  const tooLarge = () => new HttpError(413, 'body_too_large', `the body is larger than ${maxBytes} bytes`);
  if (Number(request.get('content-length')) > maxBytes) throw tooLarge();
  if ((request.get('content-encoding') ?? 'identity') !== 'identity') {
    throw new HttpError(415, 'bad_body', 'the body must not be compressed');
  }
  const pieces: Buffer[] = [];
  let size = 0;
  try {
    for await (const piece of request.iterator({ destroyOnReturn: false })) {
      size += piece.length;
      if (size > maxBytes) throw tooLarge();
      hold(piece.length);
      pieces.push(piece);
    }
  } finally {
    // A client that is still sending reads the refusal only if the rest is taken off its hands.
    request.resume();
  }
  return Buffer.concat(pieces);
}

interface BodyLimits {
  maxBytes: number;
  /** What all of a route's bodies together may hold while they are sent, wait or are worked on. */
  maxHeldBytes: number;
  /** What the bodies are, for the refusal. */
  what: string;
}

/** Gives a function that reads a request's body and holds it until `answer` is done. */
export function bodyReader({ maxBytes, maxHeldBytes, what }: BodyLimits) {
  let heldByAll = 0;
  return async (request: Request, answer: (body: Buffer) => Promise<unknown>): Promise<void> => {
    let held = 0;
    function hold(bytes: number): void {
      held += bytes;
      heldByAll += bytes;
      if (heldByAll <= maxHeldBytes) return;
      throw new HttpError(503, 'overloaded', `too many large ${what} are waiting; try again`, { 'Retry-After': '10' });
    }
    try {
      await answer(await readBody(request, maxBytes, hold));
    } catch (error) {
      // A client that has left is no fault of the server's.
      if (!request.socket.destroyed) throw error;
    } finally {
      heldByAll -= held;
    }
  };
}
