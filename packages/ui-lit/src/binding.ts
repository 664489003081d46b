export { type BindOptions, bind } from './binding/bind.js';
export { TrackingController } from './binding/tracking-controller.js';
export { provideControls } from './fields/control-scopes.js';
