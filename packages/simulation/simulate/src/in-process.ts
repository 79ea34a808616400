import type { Executor, Run, Session } from '@variates/simulation-base';
import { loadModel, runChunk } from '@variates/simulation-base/internal';

export const IN_PROCESS: Executor = {
  async open(run: Run): Promise<Session> {
    const model = await loadModel('simulate', run.model);
    const stop = new AbortController();
    return { width: 1, run: (chunk) => runChunk(model, run, chunk, stop.signal), close: async () => stop.abort() };
  },
};
