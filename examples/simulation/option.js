import { Normal } from 'variates/distribution';

const noise = new Normal();

/** The discounted payoff of a European call on a stock that follows geometric Brownian motion. */
export default function call(rng, { spot, strike, rate, volatility, years }) {
  const growth = (rate - volatility ** 2 / 2) * years + volatility * Math.sqrt(years) * noise.sample(rng);
  return Math.exp(-rate * years) * Math.max(spot * Math.exp(growth) - strike, 0);
}
