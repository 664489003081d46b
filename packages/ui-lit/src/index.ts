export { TrackingController } from './binding/tracking-controller.js';
