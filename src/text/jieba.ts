import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';

/** Cuts each text into words and punctuation, or gives up on the batch. */
export type Cutter = (texts: readonly string[]) => string[][] | undefined;

interface Files {
  idfDict?: string;
}

interface Jieba {
  load(files: Files): void;
  cut(text: string, guessUnknownWords: boolean): string[];
}

/** Far longer than the largest merge needs, so it only ends the wait for a thread that has died. */
const ANSWER_WITHIN_MS = 5000;

// Source text rather than a file, so that it also runs where the project is bundled or not compiled.
const WORKER_SOURCE = `
  const { parentPort, workerData: { path, files, port, answered } } = process.getBuiltinModule('node:worker_threads');
  const jieba = process.getBuiltinModule('node:module').createRequire(path)(path);
  jieba.load(files);
  port.on('message', ({ batch, texts }) => {
    port.postMessage({ batch, words: texts.map((text) => jieba.cut(text, true)) });
    Atomics.store(answered, 0, batch);
    Atomics.notify(answered, 0);
  });
  parentPort.postMessage('ready');
`;

const require = createRequire(import.meta.url);

/** nodejieba insists on weights for extracting keywords, which we never do. A table of one word spares 18 MB. */
function files(): Files {
  const idfDict = fileURLToPath(new URL('../../dictionaries/no-keywords.txt', import.meta.url));
  // A missing file would abort the process, and a bundler leaves this one behind.
  return existsSync(idfDict) ? { idfDict } : {};
}

/** Blocks while the dictionary loads. Throws where the addon is missing. */
export function loadJiebaHere(): Cutter {
  const jieba: Jieba = require('nodejieba');
  jieba.load(files());
  return (texts) => texts.map((text) => jieba.cut(text, true));
}

/** The dictionary belongs to the thread that loads it, so the thread stays, and each batch waits for its answer. */
export async function loadJiebaInWorker(): Promise<Cutter> {
  const { port1: port, port2: workerPort } = new MessageChannel();
  const answered = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const workerData = { path: require.resolve('nodejieba'), files: files(), port: workerPort, answered };
  const worker = new Worker(WORKER_SOURCE, { eval: true, execArgv: [], workerData, transferList: [workerPort] });
  await new Promise((resolve, reject) => worker.once('message', resolve).on('error', reject));
  worker.unref();

  let batch = 0;
  return (texts) => {
    const isBehind = Atomics.load(answered, 0) !== batch;
    if (isBehind) return undefined;
    port.postMessage({ batch: ++batch, texts });
    Atomics.wait(answered, 0, batch - 1, ANSWER_WITHIN_MS);
    for (let reply = receiveMessageOnPort(port); reply; reply = receiveMessageOnPort(port)) {
      if (reply.message.batch === batch) return reply.message.words;
    }
    return undefined;
  };
}
