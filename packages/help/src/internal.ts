export { nameKey, nearMisses } from './names.ts';
