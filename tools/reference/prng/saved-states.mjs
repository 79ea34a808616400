// Prints a saved state of each generator, in mid-stream, with the numbers that follow it. Run it once for each new
// format and keep the output as packages/prng/tests/fixtures/saved-vN.json; the earlier files must never change.
//   node --import tsx --conditions=@variates/source tools/reference/prng/saved-states.mjs
import { GENERATORS } from '../../../packages/prng/tests/generators.ts';

const saved = Object.values(GENERATORS).map((create) => {
  const rng = create(2024);
  rng.fill(new Float64Array(1001));
  rng();
  rng.uint32();
  return { json: rng.toJSON(), next: [rng.uint32(), rng(), rng.substream('k')()] };
});
console.log(JSON.stringify({ source: 'Variates itself: these guard against change', saved }));
