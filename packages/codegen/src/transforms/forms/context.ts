import type { Findings } from '../../diagnostics/findings.js';
import type { Operation, OperationReference } from '../../model/services.js';
import type { Adjustments } from '../../settings/adjustments.js';
import type { PropertyContext } from './properties.js';
import type { Structures } from './structures.js';

/** What the configuration says, and where to record each guess. */
export interface Guessing {
  readonly settings: Adjustments;
  readonly findings: Findings;
}

/** What making the data objects of a resource takes. */
export interface FormContext extends PropertyContext, Guessing {
  readonly structures: Structures;
  operationOf(reference: OperationReference | undefined): Operation | undefined;
}
