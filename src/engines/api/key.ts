import { failed } from '../read/outcome.js';
import type { Outcome } from '../types.js';

export const badKey = (engine: string): Outcome => failed(`It rejected the API key. Check engines.${engine}.apiKey.`);
