/** Each job is loaded when first asked for, so that only the mock pays for faker. */
export const JOBS = {
  readSource: async () => (await import('../jobs/source.js')).readSource,
  readAfter: async () => (await import('../jobs/source.js')).readAfter,
  checkData: async () => (await import('../jobs/check.js')).checkData,
  convertSpec: async () => (await import('../jobs/convert.js')).convertSpec,
  mockSpec: async () => (await import('../jobs/mock.js')).mockSpec,
  compareSchemas: async () => (await import('../jobs/compare.js')).compareSchemas,
  readLink: async () => (await import('../jobs/link.js')).readLink,
  writeLink: async () => (await import('../jobs/link.js')).writeLink,
};

export type JobName = keyof typeof JOBS;
type Job<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;
export type InputOf<Name extends JobName> = Parameters<Job<Name>>[0];
export type ResultOf<Name extends JobName> = Awaited<ReturnType<Job<Name>>>;

export interface Request {
  readonly name: JobName;
  readonly input: unknown;
}

/** `started` follows the download of the job's code, which must not count against its time. */
export type Reply =
  | { readonly status: 'started' }
  | { readonly status: 'done'; readonly result: unknown }
  | { readonly status: 'failed'; readonly reason: string };
