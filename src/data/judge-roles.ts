export { detectRoles as judgeRoles } from '../engine/columns/roles.js';
