import { NumberProperty, type Property, TextProperty } from '@mortise/data-objects';
import { html } from 'lit';
import type { LazyElement } from '../binding/lazy-element.js';
import { temporalTypes } from '../binding/value-adapters.js';
import { tonesOf } from '../theme/badge.js';
import type { Control, ControlName } from './control.js';
import { badgeOutput } from './controls/badge-output.js';
import { checkbox } from './controls/checkbox.js';
import { isChoice } from './controls/choices.js';
import { fileInput } from './controls/file-input.js';
import { numberInput } from './controls/number-input.js';
import { optionGroup } from './controls/option-group.js';
import { passwordInput } from './controls/password-input.js';
import { select } from './controls/select.js';
import { isStructured } from './controls/structures.js';
import { temporalInput } from './controls/temporal-input.js';
import { longText, textInput } from './controls/text-input.js';

/** Beyond this many choices, typing finds one sooner than scrolling. */
const LONGEST_MENU = 50;

interface BuiltIn {
  readonly render: Control;
  fits(property: Property): boolean;
  /** It takes a whole row of a form. */
  readonly wide?: boolean;
  /** It also shows a property that is not editable. Others then give way to plain text. */
  readonly showsReadOnly?: boolean;
  /** The element that it renders, if that is fetched on demand. The package's root imports each such element too. */
  readonly needs?: LazyElement;
}

const combobox: Omit<BuiltIn, 'fits'> = {
  render: (field) => field.frame(html`<mt-combobox .field=${field}></mt-combobox>`),
  needs: { tag: 'mt-combobox', load: () => import('./controls/mt-combobox.lazy.js') },
};

const always = (): boolean => true;
const isFlag = (property: Property): boolean => property.kind === 'boolean' && !property.multiple;
const isOne = (property: Property): boolean => (isChoice(property) && !property.multiple) || isFlag(property);
const isMany = (property: Property): boolean => isChoice(property) && property.multiple;
const isNumber = (property: Property): boolean =>
  property instanceof NumberProperty || property.kind === 'bigInteger' || property.kind === 'decimalText';

export const builtIns: Readonly<Record<ControlName, BuiltIn>> = {
  text: { render: textInput, fits: always },
  'long-text': { render: longText, fits: always, wide: true },
  password: { render: passwordInput, fits: always },
  number: { render: numberInput, fits: (property) => isNumber(property) && !property.multiple },
  date: { render: temporalInput, fits: (property) => temporalTypes.has(property.kind) && !property.multiple },
  file: { render: fileInput, fits: (property) => property.kind === 'file' },
  checkbox: { render: checkbox, fits: isFlag },
  select: { render: select, fits: isOne },
  radios: { render: optionGroup, fits: isOne },
  checkboxes: { render: optionGroup, fits: isMany },
  'multi-select': { ...combobox, fits: isMany },
  combobox: { ...combobox, fits: isChoice },
  autocomplete: {
    render: (field) => field.frame(html`<mt-autocomplete .field=${field}></mt-autocomplete>`),
    needs: { tag: 'mt-autocomplete', load: () => import('./controls/mt-autocomplete.lazy.js') },
    fits: isChoice,
  },
  structure: {
    render: (field) => field.frame(html`<mt-structure .field=${field}></mt-structure>`),
    needs: { tag: 'mt-structure', load: () => import('./controls/mt-structure.lazy.js') },
    fits: isStructured,
    wide: true,
    showsReadOnly: true,
  },
  json: {
    render: (field) => field.frame(html`<mt-json .field=${field}></mt-json>`),
    needs: { tag: 'mt-json', load: () => import('./controls/mt-json.lazy.js') },
    fits: (property) => property.kind === 'json',
    wide: true,
  },
  'pick-list': {
    render: (field) => field.frame(html`<mt-pick-list .field=${field}></mt-pick-list>`),
    needs: { tag: 'mt-pick-list', load: () => import('./controls/mt-pick-list.lazy.js') },
    fits: isMany,
    wide: true,
  },
};

/** The fields whose text has had a line break. Each keeps its text area, so that no control changes under the caret. */
const multiline = new WeakSet<Property>();

function hasLines(property: TextProperty): boolean {
  if (!property.editing && /[\r\n]/.test(String(property.value))) multiline.add(property);
  return property.options.multiline ?? multiline.has(property);
}

/** The control for a property that no one has asked another for. */
export function defaultControl(property: Property): ControlName {
  if (isChoice(property)) {
    if (property.multiple) return 'multi-select';
    return property.editable && (property.remote || property.choices.length > LONGEST_MENU) ? 'combobox' : 'select';
  }
  if (property instanceof TextProperty && property.options.password) return 'password';
  // JSON that is being typed stays in its editor, also at the moments when it has the declared shape.
  if (property.kind === 'json') return !property.editing && isStructured(property) ? 'structure' : 'json';
  if (property instanceof TextProperty && hasLines(property)) return 'long-text';
  return (['checkbox', 'number', 'date', 'file'] as const).find((name) => builtIns[name].fits(property)) ?? 'text';
}

/** What the user may not change is shown as text, which unlike a disabled control can be focused and copied. */
export function readOnlyControl(name: ControlName, property: Property): Control {
  if (name === 'password') return passwordInput;
  if (tonesOf(property) && property.value !== null) return badgeOutput;
  return name === 'long-text' || name === 'json' || (isMany(property) && name !== 'text') ? longText : textInput;
}
