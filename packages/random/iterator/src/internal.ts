export { checkCount, drawerOf } from './source.ts';
