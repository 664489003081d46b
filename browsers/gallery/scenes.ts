// The page on which the controls are played. A scenario calls `show`, and then reads what it gave as `window.shown`.
import { staticLookup } from '@mortise/cache-loaders';
import * as kinds from '@mortise/data-objects';
import '@mortise/ui-lit';
import { html, nothing, render, type TemplateResult } from 'lit';
import { orderList, orderWithLines } from '../../packages/ui-lit/test/order-lists.js';

const context = { locale: 'en-US', timeZone: 'UTC' };
const sizes = ['Large', 'Medium', 'Small'].map((text, id) => ({ id, text }));
const Sizes = staticLookup('size', sizes);

const fields = {
  text: kinds.text(),
  multiLine: kinds.text({ multiline: true }),
  password: kinds.text({ password: true }),
  integer: kinds.integer(),
  money: kinds.money(),
  percent: kinds.percent(),
  date: kinds.date(),
  time: kinds.time(),
  dateTime: kinds.dateTime(),
  checkbox: kinds.boolean(),
  select: kinds.choice(Sizes),
  radios: kinds.choice(Sizes, { control: 'radios' }),
  checkboxes: kinds.choice(Sizes, { control: 'checkboxes', multiple: true }),
  combobox: kinds.choice(Sizes, { control: 'combobox' }),
  multiSelect: kinds.choice(Sizes, { multiple: true }),
  autocomplete: kinds.choice(Sizes, { control: 'autocomplete' }),
  pickList: kinds.choice(Sizes, { control: 'pick-list', multiple: true }),
};

const scenes = {
  /** One field, named Sample, between two buttons. */
  field(name: keyof typeof fields): [unknown, TemplateResult] {
    const { sample } = kinds.dataObject({ sample: fields[name] }).create(context).properties;
    return [sample, html`<button>Before</button><mt-field .property=${sample}></mt-field><button>After</button>`];
  },
  form(): [unknown, TemplateResult] {
    const object = kinds.dataObject(fields).create(context);
    return [object, html`<mt-form .object=${object}></mt-form>`];
  },
  /** Criteria over a grid. Only the named criteria are always shown. */
  search(...pinned: string[]): [unknown, TemplateResult] {
    const list = orderList(200, { pinned, selection: 'multiple', paging: 'none' }, context);
    return [list, html`<mt-criteria .list=${list}></mt-criteria><mt-grid adjustable .list=${list}></mt-grid>`];
  },
  lines(): [unknown, TemplateResult] {
    const order = orderWithLines();
    return [order, html`<mt-form .object=${order}></mt-form>`];
  },
};

function show(scene: keyof typeof scenes, ...args: never[]): void {
  const [shown, template] = (scenes[scene] as (...args: never[]) => [unknown, TemplateResult])(...args);
  render(nothing, document.body);
  render(template, document.body);
  scrollTo(0, 0);
  Object.assign(window, { shown });
}

Object.assign(window, { show });
