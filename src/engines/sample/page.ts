import type { EngineHit } from '../types.js';

/** A page of the sample collection. Every site, text and figure in it is made up. */
export interface SamplePage extends EngineHit {
  /** The letters of the sample engines that know it: `a`, `b`, `c`. */
  knownTo: string;
}
