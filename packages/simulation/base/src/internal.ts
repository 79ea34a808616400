export { portable, runChunk } from './chunk.ts';
export { loadModel, modelUrl } from './model.ts';
