import { answerEngines } from './answers/index.js';
import { codeEngines } from './code/index.js';
import { generalEngines } from './general/index.js';
import { imageEngines } from './images/index.js';
import { newsEngines } from './news/index.js';
import { scienceEngines } from './science/index.js';
import type { Engine } from './types.js';
import { videoEngines } from './videos/index.js';

export { sampleEngines } from './sample/engines.js';

export const builtInEngines: readonly Engine[] = [
  ...generalEngines,
  ...codeEngines,
  ...scienceEngines,
  ...newsEngines,
  ...imageEngines,
  ...videoEngines,
  ...answerEngines,
];
