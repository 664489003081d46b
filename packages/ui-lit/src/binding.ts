export { type BindOptions, bind } from './binding/bind.js';
export { TrackingController } from './binding/tracking-controller.js';
export type { Control, ControlChoice, ControlName, Controls, Field } from './fields/control.js';
export { provideControls } from './fields/control-scopes.js';
