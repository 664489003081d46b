import type { Operation, OperationReference } from '../../model/services.js';
import type { PropertyContext } from './properties.js';
import type { Structures } from './structures.js';

/** What making the data objects of a resource takes. */
export interface FormContext extends PropertyContext {
  readonly structures: Structures;
  operationOf(reference: OperationReference | undefined): Operation | undefined;
}
