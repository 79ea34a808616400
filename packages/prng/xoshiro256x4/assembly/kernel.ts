import { generate } from './shared/lanes';

/** Writes `count` uniforms. */
export function fill(count: i32): void {
  generate<f64>(count);
}
