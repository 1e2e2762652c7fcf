export { isDate } from './columns/dates.js';
export * from './columns/names.js';
