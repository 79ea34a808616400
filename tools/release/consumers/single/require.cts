import Normal = require('@variates/distribution-normal');
import mean = require('@variates/stats-mean');

const law: Normal = new Normal(0, 1);
export const average: number = mean(law.samples(10));
// @ts-expect-error A string is not a sample.
mean('1, 2');
