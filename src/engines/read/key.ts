import type { Outcome } from '../types.js';
import { failed } from './outcome.js';

export const badKey = (engine: string): Outcome => failed(`It rejected the API key. Check engines.${engine}.apiKey.`);
