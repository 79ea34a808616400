export { HalfStudent, studentVariate } from './half-student.ts';
