import { Gamma } from '@variates/distribution';
import { createRng, type Rng } from '@variates/prng';

const rng: Rng = createRng(1);
const law: Gamma = new Gamma(2, 3);
export const x: number = law.sample(rng);
