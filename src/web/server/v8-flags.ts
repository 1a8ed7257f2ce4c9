import { setFlagsFromString } from 'node:v8';

const FLAGS = [
  // Where memory is plenty, V8 lets the heap grow fourfold between collections: 70 MB more, for little gain.
  '--heap-growing-percent=55',
  // Few objects outlive a search, so waking threads to move them costs more than it saves.
  '--no-parallel-scavenge',
  // Left alone, the optimising compiler takes a third of the CPU of the first 100 searches. So it inlines less.
  '--max-inlined-bytecode-size-cumulative=200',
];
/** It also waits three times as long. Later versions of V8 have a cheaper tier for warm code, and not this flag. */
const FLAGS_OF_NODE_20 = ['--interrupt-budget=200000'];

/** For a serving process, after its imports: once a flag has changed, Node compiles its own modules without their cache. */
export function tuneV8(): void {
  for (const flag of [...FLAGS, ...(process.versions.node.startsWith('20.') ? FLAGS_OF_NODE_20 : [])])
    setFlagsFromString(flag);
}
