import entry from './entry.js?worker&url';

const loader = `import ${JSON.stringify(new URL(entry, location.href).href)};`;
const loaderUrl = URL.createObjectURL(new Blob([loader], { type: 'text/javascript' }));

/**
 * A worker from a blob inherits the page's security policy. One from a file would obey only that
 * file's headers, which a static page cannot set.
 */
export const spawnWorker = (): Worker => new Worker(loaderUrl, { type: 'module' });
