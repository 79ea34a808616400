// The module that each thread of the pool runs.
import type { Chunk, ChunkResult, Model, Run } from '@variates/simulation-base';
import { loadModel, portable, runChunk } from '@variates/simulation-base/internal';
import { workerData } from 'piscina';

const run = workerData as Run;
let model: Model | undefined;

export default async function work(chunk: Chunk): Promise<ChunkResult> {
  model ??= await loadModel('simulate', run.model);
  return portable(await runChunk(model, run, chunk));
}
