/**
 * Checks and helpers for walks of N elements a stride apart, shared by the Variates packages.
 *
 * @packageDocumentation
 * @internal
 */
export { checkNumbers } from '@variates/util-check';
export * from './walk.ts';
