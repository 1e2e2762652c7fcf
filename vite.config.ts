import { defineConfig } from 'vite';
import { siteFiles } from './scripts/build/site-files.ts';
import { workerCodeAsText } from './scripts/build/worker-code.ts';

// Serves index.html and the browser tests, and builds the static site. Releases are built by scripts/build.ts.
export default defineConfig({
  plugins: [workerCodeAsText(), siteFiles()],
  base: './',
  build: { outDir: 'site' },
  optimizeDeps: { entries: ['index.html', 'src/addons/*.ts'] },
});
