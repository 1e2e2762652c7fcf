export { detectFields as judgeFields } from './columns/detect.js';
