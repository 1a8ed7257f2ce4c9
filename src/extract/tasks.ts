// The threads' side of threaded.ts. A task takes one argument.
import { extractMainText } from './main-text.js';
import { scanPage } from './scan.js';

export const extract = (page: Parameters<typeof extractMainText>) => extractMainText(...page);
export const scan = (page: Parameters<typeof scanPage>) => scanPage(...page);
