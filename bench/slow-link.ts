import type { RequestListener } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';

const LATENCY_MS = 150;
const BYTES_PER_MS = 1_600_000 / 8 / 1000;
const CHUNK_BYTES = 4096;

/** When the link is next free. All replies share it. */
let freeAt = 0;

/** A file as a static host gzips it, over 1.6 Mbit/s and 150 ms. The server is slowed, as a browser's throttle may miss a worker. */
export function slowFile(type: string, content: string | Buffer): RequestListener {
  const body = gzipSync(content);
  return async (_, response) => {
    await setTimeout(LATENCY_MS);
    response.writeHead(200, { 'content-type': type, 'content-encoding': 'gzip', 'cache-control': 'max-age=600' });
    for (let start = 0; start < body.length; start += CHUNK_BYTES) {
      const chunk = body.subarray(start, start + CHUNK_BYTES);
      freeAt = Math.max(freeAt, performance.now() - 2) + chunk.length / BYTES_PER_MS;
      await setTimeout(freeAt - performance.now());
      response.write(chunk);
    }
    response.end();
  };
}
