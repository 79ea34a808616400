export { stdlibGenerator } from './generators.ts';
