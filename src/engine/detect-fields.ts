export { detectFields } from './columns/detect.js';
