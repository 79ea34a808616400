/** Uniform draws from one seedable generator: `seed`, `float`, `int`, `choice`, `char`, `shuffle` and `coin`. */
export * as core from './core.ts';
/** Measures of dependence, such as `pearson`, `kendall`, `dCor` and `oddsRatio`. */
export * as dependence from './dependence.ts';
/** Measures of spread, such as `variance`, `iqr`, `gini` and `entropy`. */
export * as dispersion from './dispersion.ts';
export { dist } from './classes.ts';
/** Measures of location, such as `mean`, `median` and `mode`. */
export * as location from './location.ts';
/** `skewness`, `kurtosis`, `moment`, `quantile`, `rank` and `yule`. */
export * as shape from './shape.ts';
/** `bartlett`, `brownForsythe`, `levene`, `hsic` and `mannWhitney`, each of which gives `{ stat, passed }`. */
export * as test from './hypothesis.ts';
