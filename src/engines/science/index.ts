import { arxiv } from './arxiv.js';
import { crossref } from './crossref.js';
import { europepmc } from './europepmc.js';
import { openalex } from './openalex.js';
import { semanticscholar } from './semanticscholar.js';

export const scienceEngines = [arxiv, openalex, crossref, europepmc, semanticscholar];
