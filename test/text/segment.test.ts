import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { describe, expect, it } from 'vitest';
import { segment, segmentAll, warmSegmenter } from '../../src/text/segment.js';

// The two segmenters cut this differently, which shows which of them ran.
const BRIDGE = '南京市长江大桥';
const BY_JIEBA = ['南京市', '长江大桥'];

function hasAddon() {
  try {
    createRequire(import.meta.url)('nodejieba/build/Release/nodejieba.node');
    return true;
  } catch {
    console.warn('Skipping the tests of nodejieba: its addon is not built.');
    return false;
  }
}

/** Runs a script on the built module in a process of its own, which must end by itself. */
function run(script: string, ...flags: string[]) {
  const module = new URL('../../dist/text/segment.js', import.meta.url);
  const source = `import { segment, warmSegmenter } from '${module}'; ${script}`;
  const { stdout, stderr, status } = spawnSync(process.execPath, [...flags, '--input-type=module', '-e', source], {
    encoding: 'utf8',
  });
  expect(status).toBe(0);
  return { words: stdout.trim().split(','), stderr };
}
const PRINT = `console.log(segment('${BRIDGE}').join())`;

it('cuts other scripts into words as written, without punctuation', () => {
  expect(segmentAll(["Don't dive, Node.js 3.5!", 'Café — привет', ''])).toEqual([
    ["Don't", 'dive', 'Node.js', '3.5'],
    ['Café', 'привет'],
    [],
  ]);
});

describe.skipIf(!hasAddon())('with nodejieba', () => {
  it('answers at once while the dictionary loads on another thread, and by the dictionary afterwards', async () => {
    const warming = warmSegmenter();
    expect(segment(BRIDGE)).not.toEqual(BY_JIEBA);
    expect(segment(BRIDGE).join('')).toBe(BRIDGE);
    await warming;
    expect(segmentAll([`${BRIDGE}，café`, 'x', BRIDGE])).toEqual([[...BY_JIEBA, 'café'], ['x'], BY_JIEBA]);
  });

  it.each([PRINT, `await warmSegmenter(); ${PRINT}`])('lets the process end after %s', (script) => {
    expect(run(script)).toEqual({ words: BY_JIEBA, stderr: '' });
  });
});

describe('without the addon', () => {
  it.each(['', 'await warmSegmenter();'])('warns once and still cuts Chinese (%j)', (before) => {
    const { words, stderr } = run(`${before} segment('潜水'); ${PRINT}`, '--no-addons');
    expect(words.join('')).toBe(BRIDGE);
    expect(stderr.match(/nodejieba did not load/g)).toHaveLength(1);
  });

  it('has nothing to say of English', () => {
    expect(run("console.log(segment('cold water').join())", '--no-addons')).toEqual({
      words: ['cold', 'water'],
      stderr: '',
    });
  });
});
