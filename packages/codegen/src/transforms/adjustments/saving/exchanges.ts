import type { FormObject } from '../../../model/data-objects.js';
import { isJsonPatch } from '../../../model/envelopes.js';
import type { Model } from '../../../model/model.js';
import type { Operation, OperationReference, Service } from '../../../model/services.js';
import type { TypeIndex } from '../../../model/type-index.js';
import type { Type } from '../../../model/types.js';
import { envelopeFor } from '../../../model/wire-mappings.js';
import { bodyOf } from '../../forms/calls.js';

/** One of the operations that save a form. */
export interface Write {
  readonly role: 'create' | 'update' | 'patch';
  readonly operation: Operation;
  /** The structure that it carries, outside any envelope. A JSON Patch, or a call with no body, has none. */
  readonly body: Type | undefined;
}

/** A form that saves itself, with the types that it exchanges. */
export interface SavedForm {
  readonly form: FormObject;
  readonly dialect: Service['dialect'];
  readonly read: Operation | undefined;
  /** The record in the reply to the read, outside any envelope. */
  readonly record: Type | undefined;
  readonly writes: readonly Write[];
}

export function savedFormsOf(model: Model, types: TypeIndex): SavedForm[] {
  const services = new Map(model.services.map((service) => [service.name, service]));
  const operationOf = (reference: OperationReference | undefined): Operation | undefined =>
    reference && services.get(reference.service)?.operations.find(({ name }) => name === reference.operation);
  const inside = (type: Type | undefined, path: string | false): Type | undefined =>
    path ? types.memberAt(type, path)?.type : type;

  return model.dataObjects.flatMap((form) => {
    const service = form.kind === 'object' && services.get((form.update ?? form.patch ?? form.create)?.service ?? '');
    if (form.kind !== 'object' || !service) return [];
    const writes = (['create', 'update', 'patch'] as const).flatMap((role) => {
      const operation = operationOf(form[role]);
      const body = operation && !isJsonPatch(operation, types) ? bodyOf(operation) : undefined;
      return operation ? { role, operation, body: inside(body, envelopeFor(form.envelopes?.request, role)) } : [];
    });
    const read = operationOf(form.read);
    return {
      form,
      dialect: service.dialect,
      read,
      record: inside(read?.output, envelopeFor(form.envelopes?.reply, 'read')),
      writes,
    };
  });
}
