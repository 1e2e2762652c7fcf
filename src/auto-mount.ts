import { loadAddon } from './loader/load.js';

function mount(): void {
  const container = document.querySelector('[data-fuzzy-search]');
  if (!container) return;
  loadAddon('display').then(
    ({ mountAll }) => mountAll(),
    (error: Error) => container.append(error.message),
  );
}

if (globalThis.document?.readyState === 'loading') addEventListener('DOMContentLoaded', mount);
else if (globalThis.document) mount();
