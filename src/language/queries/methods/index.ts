export { METHOD_BLOCKS } from './blocks.js';
export { METHOD_QUERIES } from './queries.js';
