export { isPlaceholder, segmentsOf } from '../../model/routes.js';
