import asc from 'assemblyscript/asc';
import { fromRoot } from './paths.ts';

const FLAGS = '-O3 --converge --noAssert --runtime stub --enable simd --importMemory --noExportMemory'.split(' ');

/** Compiles an AssemblyScript file, given by its path from the root, to a module that imports `env.memory`. */
export async function compileAssembly(file: string): Promise<Uint8Array<ArrayBuffer>> {
  let bytes = new Uint8Array();
  const { error, stderr } = await asc.main([file, '--baseDir', fromRoot(''), '--outFile', 'kernel.wasm', ...FLAGS], {
    writeFile: (_name, contents) => void (bytes = new Uint8Array(contents as Uint8Array)),
  });
  if (error) throw new Error(stderr.toString());
  return bytes;
}
