export { momentsBy, normalAverage } from './averages.ts';
export { millsDifference, millsRatio } from './mills.ts';
