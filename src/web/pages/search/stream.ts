// A browser gets the results page in pieces, within the one response: the top at once, the list so far whenever an
// engine has answered, and then the final list as ordinary HTML. static/live.js shows the lists in between.
import type { Request, Response } from 'express';
import type { Answer, OnProgress } from '../../../search/types.js';
import { asPage } from '../render.js';

/** Replies from the cache all come within this, so a cached search is sent whole and rendered once. */
const GATHER_MS = 4;

export interface Pieces {
  top(live: boolean): string;
  /** The place in which the lists in between are shown. */
  stage(answerHtml: string): string;
  answer(answer: Answer, pending?: readonly string[]): string;
  bottom(): string;
}

interface PageStream {
  onProgress: OnProgress | undefined;
  finish(answer: Answer): void;
  stop(): void;
}

/** Every graphical browser sends one of these for a page, and HTTP libraries send neither. */
const isBrowser = (request: Request): boolean =>
  request.get('sec-fetch-dest') === 'document' || request.get('upgrade-insecure-requests') === '1';

/** Encoded, so that to any reader but the script the page holds each result once. */
const updateOf = (html: string): string =>
  `<template data-update="${Buffer.from(html).toString('base64')}"></template>\n`;

/** A reader who `waits` gets the top and the final list, and none in between. */
export function streamPage(request: Request, response: Response, pieces: Pieces, waits: boolean): PageStream {
  let start: Parameters<OnProgress> | undefined;
  let latest: Parameters<OnProgress> | undefined;
  let timer: NodeJS.Timeout | undefined;

  /** A browser gets the stage even when the page is sent whole, since on Back it shows what the reader saw. */
  const opening = (): string =>
    start ? pieces.top(!waits) + pieces.stage(pieces.answer(...start)) : pieces.top(false);

  function flush(): void {
    timer = undefined;
    if (!latest || response.destroyed) return;
    if (!response.headersSent) {
      // Without this header nginx holds a response back until it is complete.
      asPage(response).set('X-Accel-Buffering', 'no');
      response.write(opening());
    }
    if (latest !== start) response.write(updateOf(pieces.answer(...latest)));
  }

  function flushOrFail(): void {
    try {
      flush();
    } catch (error) {
      // Thrown from a timer, it would end the process.
      response.destroy(error as Error);
    }
  }

  const onProgress: OnProgress = (...progress) => {
    if (start && waits) return;
    start ??= progress;
    latest = progress;
    timer ??= setTimeout(flushOrFail, GATHER_MS);
  };

  return {
    onProgress: isBrowser(request) ? onProgress : undefined,
    finish(answer) {
      const rest = pieces.answer(answer) + pieces.bottom();
      if (response.headersSent) response.end(rest);
      else asPage(response).send(opening() + rest);
    },
    stop: () => clearTimeout(timer),
  };
}
