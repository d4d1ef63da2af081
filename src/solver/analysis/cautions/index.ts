// What a result rests on, where that is seldom what its author meant.
import type { Run } from '../../timeline/run.js';
import { archingCaution } from './arching.js';
import { crackedWebCaution } from './cracked-web.js';
import { prestressCaution, rockingCaution } from './restraint.js';

/** Call the result at the end of each period. */
export function cautionsFor(run: Run): () => void {
  const cautions = [prestressCaution, rockingCaution, archingCaution, crackedWebCaution].map((caution) => caution(run));
  return () => cautions.forEach((caution) => caution());
}
