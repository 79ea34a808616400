// After `npm run build`: node examples/simulation/run.js
import { simulate } from 'variates/simulation';

const studies = {
  option: { spot: 100, strike: 100, rate: 0.05, volatility: 0.2, years: 1 },
  tanks: { total: 300, captured: 5 },
};

for (const [name, params] of Object.entries(studies)) {
  const model = new URL(`./${name}.js`, import.meta.url);
  const result = await simulate({ model, params, trials: 200_000, seed: 1 });
  for (const [output, { mean, standardError }] of Object.entries(result)) {
    console.log(`${name} ${output}: ${mean.toFixed(4)} +- ${standardError.toFixed(4)}`);
  }
}
