import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Runs `onefold serve` on a free port for as long as `use` takes. `use` gets its address, which ends in a slash. */
export async function whileServing(bin, args, use) {
  const child = spawn(process.execPath, [bin, 'serve', '--port', '0', ...args]);
  const exited = once(child, 'exit');
  let printed = '';
  try {
    const url = await new Promise((resolve, reject) => {
      for (const stream of [child.stdout, child.stderr]) {
        stream.on('data', (text) => {
          printed += text;
          const [found] = printed.match(/http:\/\/127\.0\.0\.1:\d+\/\S*/) ?? [];
          if (found) resolve(found);
        });
      }
      exited.then(() => reject(new Error(`onefold serve ended:\n${printed}`)));
    });
    await use(url);
  } finally {
    child.kill();
    await exited;
  }
}
