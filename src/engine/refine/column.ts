export { toColumn } from '../columns/column.js';
