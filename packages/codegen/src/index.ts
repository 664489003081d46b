export { clean } from './commands/clean.js';
export { type GenerateOptions, type GenerateOutcome, generate } from './commands/generate.js';
export type { Outcome } from './commands/outcome.js';
export type { ModelOptions } from './config/model-options.js';
export { type Config, readConfig } from './config/read-config.js';
export type { Diagnostic } from './diagnostics/diagnostics.js';
export { formatDiagnostic } from './diagnostics/format-diagnostic.js';
