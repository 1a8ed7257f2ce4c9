// A graph is one bit set of neighbours for each node, so that a breadth-first step is a few ORs.
import { countBits } from '../../hamming/fingerprint.js';
import { countEach, heaviest } from './terms.js';

/** The work grows with the square of the nodes, and the hubs are among the most frequent concepts anyway. */
const MAX_NODES = 96;
const WORDS = MAX_NODES / 32;
/** Cao's values: concepts this close are linked, and only this many hubs are tried. */
const LINK_DISTANCE = 2;
const HUBS = 30;
const NONE = -1;

type Graph = Int32Array;

const setBit = (bits: Int32Array, offset: number, bit: number): void => {
  bits[offset + (bit >> 5)] = (bits[offset + (bit >> 5)] as number) | (1 << bit);
};

function link(sequence: number[]): Graph {
  const graph = new Int32Array(MAX_NODES * WORDS);
  sequence.forEach((node, at) => {
    for (const other of sequence.slice(at + 1, at + 1 + LINK_DISTANCE)) {
      if (node === NONE || other === NONE || node === other) continue;
      setBit(graph, node * WORDS, other);
      setBit(graph, other * WORDS, node);
    }
  });
  return graph;
}

const seen = new Int32Array(WORDS);
const queue = new Int32Array(MAX_NODES);
const distances = new Int32Array(MAX_NODES);

/** How many nodes `start` reaches without passing `absent`, itself included, and their distances added up. */
function explore(graph: Graph, start: number, absent: number): { reached: number; length: number } {
  seen.fill(0);
  setBit(seen, 0, start);
  if (absent !== NONE) setBit(seen, 0, absent);
  queue[0] = start;
  let reached = 1;
  let length = 0;
  for (let at = 0; at < reached; at++) {
    length += distances[at] as number;
    for (let word = 0; word < WORDS; word++) {
      let fresh = (graph[(queue[at] as number) * WORDS + word] as number) & ~(seen[word] as number);
      seen[word] = (seen[word] as number) | fresh;
      for (; fresh !== 0; fresh &= fresh - 1) {
        distances[reached] = (distances[at] as number) + 1;
        queue[reached++] = 32 * word + 31 - Math.clz32(fresh & -fresh);
      }
    }
  }
  return { reached, length };
}

/** All path lengths added up once `absent` is gone. A pair that it parts counts as far apart as the graph is large. */
function lengthWithout(graph: Graph, nodes: number[], absent: number): number {
  return nodes.reduce((sum, node) => {
    if (node === absent) return sum;
    const { reached, length } = explore(graph, node, absent);
    return sum + length + (nodes.length - 1 - reached) * nodes.length;
  }, 0);
}

/** The hubs of a text's co-occurrence graph, first those whose removal lengthens its paths the most. */
export function rankHubs(sequence: string[]): string[] {
  const frequent = heaviest(countEach(sequence), MAX_NODES);
  const repeated = frequent.filter(([, times]) => times > 1);
  const names = (repeated.length >= HUBS ? repeated : frequent).map(([name]) => name);
  const numbers = new Map(names.map((name, node) => [name, node]));
  const graph = link(sequence.map((name) => numbers.get(name) ?? NONE));

  const reach = names.map((_, node) => explore(graph, node, NONE).reached);
  const largest = Math.max(...reach);
  const mainPart = [...names.keys()].filter((node) => reach[node] === largest);
  const degree = (node: number) =>
    graph.subarray(node * WORDS, (node + 1) * WORDS).reduce((sum, word) => sum + countBits(word), 0);
  const hubs = mainPart.toSorted((a, b) => degree(b) - degree(a)).slice(0, HUBS);
  const lengths = hubs.map((hub): [string, number] => [names[hub] as string, lengthWithout(graph, mainPart, hub)]);
  return heaviest(lengths, HUBS).map(([name]) => name);
}
