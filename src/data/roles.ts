export { detectRoles } from '../engine/columns/roles.js';
