import { registry } from '../loader/registry.js';

const addons = import.meta.glob(
  ['../{addons,languages}/*.ts', '!../addons/{xlsx,calendar,semantic,meaning-*}.ts', '!../languages/en.ts'],
  { eager: true },
);

for (const [file, addon] of Object.entries(addons)) registry()[file.replace(/.*\/|\.ts$/g, '')] = () => addon;
