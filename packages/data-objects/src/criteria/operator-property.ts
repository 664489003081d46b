import type { DataMember } from '../members/data-member.js';
import { Property } from '../properties/property.js';
import type { Problem } from '../validation/problem.js';
import { criteriaTexts } from './criteria-texts.js';
import { type CriterionOptions, describeOperator, isIntervalFor, type Operator, operatorsOf } from './operators.js';

/** The operator of a criterion. Its value is a code, or null for the default one. */
export class OperatorProperty extends Property<string> {
  readonly kind = 'operator';
  /** The operators that its field offers. */
  readonly choices: readonly Operator[];
  /** What a value with no operator means. */
  readonly fallback: Operator;
  readonly #field: Property;
  readonly #isOpen: boolean;

  /** @internal */
  constructor(parent: DataMember, field: Property, options: CriterionOptions) {
    const choices = operatorsOf(field, options);
    const preferred = choices.find(({ code }) => code === options.defaultOperator);
    // An operator that takes no input is a criterion by itself, so as a default it is set from the start.
    const initial = preferred?.inputs === 0 ? { default: preferred.code } : {};
    super(parent, `${field.name}.op`, { required: false, ...initial });
    this.choices = choices;
    this.fallback = [preferred, ...choices].find((operator) => operator?.inputs) ?? describeOperator(field, 'EQ');
    this.#field = field;
    this.#isOpen = options.operators === undefined;
  }

  override get label(): string {
    return criteriaTexts.text(this.context, 'criteria.operatorLabel', { label: this.#field.label });
  }

  /** The operator in force. */
  get current(): Operator {
    const { value } = this;
    return value === null ? this.fallback : this.#describe(value);
  }

  /** Codes ignore case, but for intervals, in which `m` is a minute and `M` a month. */
  protected override readItem(value: unknown): string {
    const text = String(value).trim();
    const matches = ({ code }: Operator): boolean => /^\w/.test(code) && code.toLowerCase() === text.toLowerCase();
    return this.choices.find(matches)?.code ?? text;
  }

  protected override formatItem(code: string): string {
    return this.#describe(code).label;
  }

  protected override checkItem(code: string): Problem | undefined {
    if (this.choices.some((operator) => operator.code === code)) return undefined;
    if (this.#isOpen && isIntervalFor(this.#field, code)) return undefined;
    return criteriaTexts.problem('criteria.wrongOperator', {
      field: this.#field.label,
      operator: this.formatItem(code),
    });
  }

  #describe(code: string): Operator {
    return this.choices.find((operator) => operator.code === code) ?? describeOperator(this.#field, code);
  }
}
