export { Trapezoid } from './trapezoid.ts';
