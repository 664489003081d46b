import type { Arguments, Operation } from '@mortise/contracts';
import { type ChildOptions, type ClassOf, spawn } from '../composites/child.js';
import type { Context } from '../members/context.js';
import type { UntypedMember } from '../members/data-member.js';
import type { DataObject } from '../objects/data-object.js';
import { loadParams } from '../objects/params.js';
import type { RecordOptions } from '../records/record-options.js';
import { argumentNames, argumentsFrom } from './view-parameters.js';

/** A form whose save is one call of an operation. */
export interface OperationForm extends DataObject {
  /** The data of the reply, once the call has succeeded. */
  readonly result: unknown;
}

/** What one call of an operation is made with. */
export interface Call {
  readonly operation: Operation;
  /** The class of the fields that the user fills in. */
  readonly Input: ClassOf<DataObject>;
  /** The arguments that the user does not give. They also preset the fields of the same names. */
  readonly parameters: URLSearchParams;
  /** What the fields start with. */
  readonly values?: object | undefined;
}

/**
 * Makes the form of one call. The call is its `create`, so that it is validated and sent, and its errors are shown, in
 * the same way as those of any new record.
 */
export function operationForm({ operation, Input, parameters, values }: Call, context: Context): OperationForm {
  const given = argumentsFrom(operation, parameters, argumentNames(operation));

  class Form extends Input {
    result: unknown;

    protected override toInput(called: Operation, input: Arguments): Arguments {
      return super.toInput(called, { ...input, ...given });
    }

    /** The reply is seldom of the shape of the input, so none of it is loaded. */
    protected override fromOutput(_: Operation, data: unknown): unknown {
      this.result = data;
      return {};
    }
  }

  const calls: ChildOptions & RecordOptions = {
    create: operation,
    read: undefined,
    update: undefined,
    patch: undefined,
    delete: undefined,
  };
  const form: OperationForm & UntypedMember = spawn(() => new Form(context, undefined, calls));
  if (values) form.load(values);
  loadParams(form, parameters);
  return form;
}
