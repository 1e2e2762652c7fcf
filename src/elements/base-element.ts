export { kebabCase } from './search/attributes.js';
