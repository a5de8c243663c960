import { JOBS, type Reply, type Request } from './jobs.js';

const reply = (message: Reply): void => postMessage(message);

addEventListener('message', async ({ data: { name, input } }: MessageEvent<Request>) => {
  try {
    const job = await JOBS[name]();
    reply({ status: 'started' });
    reply({ status: 'done', result: await job(input as never) });
  } catch (error) {
    reply({ status: 'failed', reason: error instanceof Error ? error.message : String(error) });
  }
});
