import type { Criterion } from '@mortise/contracts';
import { criteriaTexts } from './criteria-texts.js';
import type { CriterionField } from './criterion-field.js';
import { describeOperator } from './operators.js';

/** One applied criterion, in words. */
export interface CriterionSummary {
  readonly field: string;
  readonly label: string;
  /** The operator's label. It is empty where the values speak for themselves: for equals and one-of. */
  readonly operator: string;
  /** The display text of each value. */
  readonly values: readonly string[];
  /** What follows the label, such as `between $10.00 and $50.00`. A long list is cut to two values and a count. */
  readonly condition: string;
  /** The label and the condition. */
  readonly text: string;
}

const SHOWN_VALUES = 2;

export function summarize({ label, operator, input }: CriterionField, criterion: Criterion): CriterionSummary {
  const { context, options } = input;
  const used =
    operator.choices.find(({ code }) => code === criterion.operator) ?? describeOperator(input, criterion.operator);
  const values = criterion.values.map((item) => input.format(item));
  const separator = options.displaySeparator ?? ', ';
  let valueText = values.join(separator);
  if (used.inputs === 2)
    valueText = criteriaTexts.text(context, 'criteria.range', { start: values[0], end: values[1] });
  // One more value takes no more room than saying that there is one more.
  else if (values.length > SHOWN_VALUES + 1) {
    const shown = values.slice(0, SHOWN_VALUES).join(separator);
    valueText = criteriaTexts.text(context, 'criteria.more', { values: shown, count: values.length - SHOWN_VALUES });
  }
  const words = used.code === 'EQ' || used.code === 'In' ? '' : used.label;
  const condition = [words, valueText].filter(Boolean).join(' ');
  return { field: criterion.field, label, operator: words, values, condition, text: `${label}: ${condition}` };
}
