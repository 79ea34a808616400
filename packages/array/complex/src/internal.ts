export {
  checkComplex,
  checkComplexArray,
  type ComplexSource,
  isComplex,
  isComplexArray,
  parts32,
  parts64,
} from './shapes.ts';
