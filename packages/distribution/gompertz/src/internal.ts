export { logGrown, timeToGrow } from './growth.ts';
