import { codeEngines } from './code/index.js';
import { generalEngines } from './general/index.js';
import { scienceEngines } from './science/index.js';
import type { Engine } from './types.js';

export { sampleEngines } from './sample/engines.js';

export const builtInEngines: readonly Engine[] = [...generalEngines, ...codeEngines, ...scienceEngines];
