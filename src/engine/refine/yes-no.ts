export { NO, YES } from '../columns/yes-no.js';
