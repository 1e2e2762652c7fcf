// Stands in for src/engine/letters/simd/kernel.ts, as if WebAssembly were forbidden.
export const useKernel = (): boolean => false;
export const suitsKernel = (): boolean => false;
