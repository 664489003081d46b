import type { Criterion, CriterionValue } from '@mortise/contracts';
import { compareValues } from '@mortise/contracts/wire';
import type { DataMember } from '../members/data-member.js';
import type { Property } from '../properties/property.js';
import { batch } from '../reactive/graph.js';
import type { ValidationMessage } from '../validation/problem.js';
import { criteriaTexts } from './criteria-texts.js';
import * as internal from './internal.js';
import { OperatorProperty } from './operator-property.js';
import type { CriterionOptions } from './operators.js';
import { type CriterionSummary, summarize } from './summary.js';

/** What the inputs of a field hold, apart from any instance. */
export interface FieldState {
  readonly operator: unknown;
  readonly value: unknown;
  readonly end: unknown;
}

/** One field to search by: its operator, and as many inputs as that needs. Every getter is tracked. */
export class CriterionField<Input extends Property = Property> {
  /** How the field is compared. */
  readonly operator: OperatorProperty;
  /** The first input, which is the property that the field was declared as. */
  readonly input: Input;
  /** The second input, if any of its operators takes two. */
  readonly endInput: Input | undefined;
  /** It is always shown, rather than added by the user. */
  readonly pinned: boolean;
  /** No search can do without it. */
  readonly required: boolean;
  /** Replaces the text of the error for a start that lies after the end. */
  reversedText: string | undefined;

  /** @internal */
  constructor(input: Input, operator: OperatorProperty, endInput: Input | undefined, pinned: boolean) {
    this.input = input;
    this.operator = operator;
    this.endInput = endInput;
    this.required = input.required;
    this.pinned = pinned || input.required;
  }

  /** The name of its property. */
  get name(): string {
    return this.input.name;
  }

  /** The label of its property. */
  get label(): string {
    return this.input.label;
  }

  /** False if its operator or its value has been hidden or restricted. */
  get visible(): boolean {
    const { operator, input } = this;
    return operator.visible && input.access !== 'none' && (input.visible || operator.current.inputs === 0);
  }

  /** The inputs that the operator in force needs. */
  get inputs(): readonly Input[] {
    return [this.input, this.endInput].slice(0, this.operator.current.inputs).filter((input) => input !== undefined);
  }

  /** True if nothing is chosen or typed in it. */
  get empty(): boolean {
    return this.operator.value === null && this.inputs.every((input) => input.value === null && !input.unparsedText);
  }

  /** What it asks for. It is undefined while a value is missing, and if the user has no access to the field. */
  get criterion(): Criterion | undefined {
    const { operator, inputs } = this;
    const isRestricted = operator.access === 'none' || this.input.access === 'none';
    if (isRestricted || inputs.some(({ value }) => value === null)) return undefined;
    const values = inputs.flatMap(({ value }) => value) as CriterionValue[];
    return { field: this.name, operator: operator.current.code, values };
  }

  /** Its criterion in words, whether that has been applied or not. */
  get summary(): CriterionSummary | undefined {
    const { criterion } = this;
    return criterion && summarize(this, criterion);
  }

  /** What there is to show about its operator and inputs. */
  get messages(): readonly ValidationMessage[] {
    return this[internal.properties].flatMap((property) => property.messages);
  }

  /** @internal */
  get [internal.properties](): readonly Property[] {
    return [this.operator, this.input, ...(this.endInput ? [this.endInput] : [])];
  }

  /** @internal */
  get [internal.state](): FieldState {
    return { operator: this.operator.value, value: this.input.value, end: this.endInput?.value ?? null };
  }

  /** @internal Setting it is an edit, or under a load a load. */
  set [internal.state]({ operator, value, end }: FieldState) {
    batch(() => {
      this.operator.value = operator as string;
      this.input.value = value;
      if (this.endInput) this.endInput.value = end;
    });
  }

  /** Empties its operator and inputs, which removes its criterion. */
  clear(): void {
    this[internal.state] = { operator: null, value: null, end: null };
  }

  /** @internal Makes the inputs follow the operator. */
  [internal.connect](): void {
    const { operator, input, endInput: end } = this;
    const { visible = true } = input.options;
    const isStarted = (): boolean => operator.value !== null || input.value !== null || (end?.value ?? null) !== null;
    if (visible) input.visible = () => operator.visible && operator.current.inputs > 0;
    else operator.visible = false;
    input.required = () => this.required || operator.value !== null || (end?.value ?? null) !== null;
    if (!end) return;
    end.visible = () => input.visible && operator.current.inputs === 2;
    end.editable = () => input.editable;
    end.required = isStarted;
    end.addValidator((last) => {
      if (input.value === null) return undefined;
      // A field that takes several values still has one start and one end.
      const keys = [input.value, last].flat().map((item) => input[internal.sortKey](item));
      if (keys.length > 2) return criteriaTexts.problem('criteria.oneRange', { field: this.label });
      if (!(compareValues(keys[0], keys[1], input.context.locale) > 0)) return undefined;
      return this.reversedText ?? criteriaTexts.problem('criteria.reversed', { field: this.label });
    });
  }
}

/** Makes the field of a declared property. `createInput` makes another property like it. */
export function createField(
  parent: DataMember,
  value: Property,
  options: CriterionOptions,
  createInput: (name: string) => Property,
  pinned: boolean,
): CriterionField {
  const { context, name } = value;
  const operator = new OperatorProperty(parent, value, options);
  const end = operator.choices.some(({ inputs }) => inputs === 2) ? createInput(`${name}.end`) : undefined;
  end?.configure({
    default: undefined,
    label: criteriaTexts.text(context, 'criteria.endLabel', { label: value.label }),
  });
  return new CriterionField(value, operator, end, pinned);
}
