import { ecb } from './ecb.js';
import { wikipediaSummary } from './wikipedia-summary.js';

export const answerEngines = [wikipediaSummary, ecb];
