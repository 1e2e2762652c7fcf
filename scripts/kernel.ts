// Compiles the letter scan's SIMD kernel into a source file, so that nothing else needs AssemblyScript.
import { writeFileSync } from 'node:fs';
import { compileAssembly } from './build/assembly.ts';
import { fromRoot } from './build/paths.ts';

const bytes = await compileAssembly('src/engine/letters/simd/scan.assembly.ts');
writeFileSync(
  fromRoot('src/engine/letters/simd/scan-bytes.ts'),
  `/** scan.assembly.ts in base 64. Made by \`npm run kernel\`. */
export const SCAN_BYTES: string =
  '${Buffer.from(bytes).toString('base64')}';
`,
);
