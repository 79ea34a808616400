export { generatorStream } from './stdlib.ts';
