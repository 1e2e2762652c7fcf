/** The built thread.ts. There is none when running from the source. */
export const THREAD_SCRIPT = import.meta.url.endsWith('.js') ? new URL('cli-thread.js', import.meta.url) : undefined;
