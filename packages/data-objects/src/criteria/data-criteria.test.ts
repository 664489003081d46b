import { staticLookup } from '@mortise/cache-loaders';
import { describe, expect, it } from 'vitest';
import { german } from '../de.js';
import { boolean, choice, dataCriteria, dataList, date, integer, money, text } from '../index.js';

const Statuses = staticLookup(
  'status',
  ['New', 'Paid', 'Sent', 'Lost'].map((text, id) => ({ id, text })),
);
const fields = {
  name: text(),
  total: money(),
  ordered: date(),
  id: integer({ key: true }),
  online: boolean(),
  status: choice(Statuses, { multiple: true }),
  lastStatus: choice(Statuses),
  tags: text({ multiple: true }),
};
const create = (options = {}, context = {}) => dataCriteria(fields, options).create({ locale: 'en-US', ...context });
const codes = (field) => field.operator.choices.map(({ code }) => code).join(' ');
const errors = async (criteria) => ((await criteria.validate()) ? [] : criteria.messages.map(({ text }) => text));

async function applied(params, context = {}) {
  const list = dataList(fields, { criteria: dataCriteria(fields) }).create({ locale: 'en-US', ...context });
  list.criteria.loadParams(params);
  await list.read();
  return list.criteria;
}

describe('operators', () => {
  it.each([
    ['name', 'EQ NEQ CN NCN SW NSW'],
    ['total', 'EQ NEQ LT LE GT GE BW NBW'],
    ['ordered', 'EQ NEQ Earlier Later BW NBW [bod,eod) [bow,eow) [boM,eoM) [boy,eoy) [bod-30d,ct]'],
    ['id', 'EQ NEQ'],
    ['online', 'EQ NEQ'],
    ['lastStatus', 'EQ NEQ'],
    ['status', 'In NIn'],
  ])('of %s suit its kind', (name, offered) => {
    expect(codes(create().field(name))).toBe(offered);
  });

  it('can be chosen, extended or switched off', () => {
    const big = { code: '[1000,)', label: 'large' };
    const criteria = create({
      operators: false,
      fields: {
        status: { operators: undefined, nullable: true },
        total: { operators: ['GT', 'BW'], range: false, extraOperators: [big] },
        name: { defaultOperator: 'CN' },
      },
    });
    const offered = ['status', 'total', 'name', 'ordered'].map((name) => codes(criteria.field(name)));
    expect(offered).toEqual(['In NIn NL NNL', 'GT [1000,)', 'CN', 'EQ']);
    criteria.field('total').operator.value = big.code;
    expect([criteria.field('total').operator.displayText, criteria.current[0].values]).toEqual(['large', []]);
  });

  it('show and require the inputs that they need, and hide and clear the others', () => {
    const { operator, input: value, endInput: end } = create().field('ordered');
    const inputs = () => [value, end].map((input) => [input.visible, input.visible && input.required, input.value]);
    expect(inputs()).toEqual([
      [true, false, null],
      [false, false, null],
    ]);
    operator.value = 'BW';
    [value.value, end.value] = ['2024-01-01', '2024-02-01'];
    expect(inputs()).toEqual([
      [true, true, '2024-01-01'],
      [true, true, '2024-02-01'],
    ]);
    operator.value = 'Later';
    expect(inputs()).toEqual([
      [true, true, '2024-01-01'],
      [false, false, null],
    ]);
    operator.value = '[bod,eod)';
    expect(inputs()).toEqual([
      [false, false, null],
      [false, false, null],
    ]);
  });

  it('hide their inputs with them, and a restricted field is never sent', () => {
    const criteria = create();
    criteria.loadParams('name=Ada&total=1&total=2&total.op=BW&ordered.op=[bod,eod)');
    criteria.field('total').operator.visible = false;
    criteria.field('name').operator.access = 'none';
    criteria.at('ordered').access = 'none';
    const shown = ['total', 'name', 'ordered'].flatMap((name) => [
      criteria.field(name).visible,
      criteria.at(name).visible,
    ]);
    expect([...shown, criteria.field('total').endInput.visible]).not.toContain(true);
    expect(criteria.current.map(({ field }) => field)).toEqual(['total']);
  });
});

describe('criteria', () => {
  it('are left out while unset, and mean equals, one-of or the declared default with no operator', () => {
    const criteria = create({ fields: { name: { defaultOperator: 'SW' } } });
    expect(criteria.current).toEqual([]);
    criteria.load({ name: 'A', total: 0, online: false, status: [0, 1] });
    expect(criteria.current).toEqual([
      { field: 'name', operator: 'SW', values: ['A'] },
      { field: 'total', operator: 'EQ', values: [0] },
      { field: 'online', operator: 'EQ', values: [false] },
      { field: 'status', operator: 'In', values: [0, 1] },
    ]);
  });

  it('refuse a start after the end, a missing value and an operator of another kind', async () => {
    const criteria = create({ fields: { total: { defaultOperator: 'BW' } } });
    const total = criteria.field('total');
    expect(await errors(criteria)).toEqual([]);
    total.input.value = 10;
    expect(await errors(criteria)).toEqual(['Total (to) is required.']);
    total.endInput.value = 9;
    expect(await errors(criteria)).toEqual(['Total must not start after it ends.']);
    total.input.value = 9;
    expect(await errors(criteria)).toEqual([]);
    total.operator.value = 'CN';
    criteria.field('id').operator.value = '[bod,eod)';
    criteria.field('name').operator.value = 'SW';
    expect((await errors(criteria)).sort()).toEqual([
      'Id cannot be searched with "today".',
      'Name is required.',
      'Total cannot be searched with "contains".',
    ]);
  });

  it('can word the error for a reversed range', async () => {
    const criteria = create();
    criteria.field('ordered').reversedText = 'No order is that old.';
    criteria.loadParams('ordered=2024-02-01&ordered=2024-01-01&ordered.op=BW');
    expect(await errors(criteria)).toEqual(['No order is that old.']);
  });

  it('keep a relative period symbolic, so that it moves with the clock', async () => {
    let now = Date.parse('2024-03-13T12:00:00Z');
    const list = dataList(fields, { criteria: dataCriteria(fields) }).create({ clock: () => now, timeZone: 'UTC' });
    list.load([{ ordered: '2024-03-13' }, { ordered: '2024-03-14' }]);
    list.criteria.loadParams({ 'ordered.op': '[bod,eod)' });
    await list.read();
    expect(list.rows).toEqual([{ ordered: '2024-03-13' }]);
    now += 86_400_000;
    await list.read();
    expect(list.rows).toEqual([{ ordered: '2024-03-14' }]);
  });

  it('are edited on a copy, which is committed only if valid', async () => {
    const criteria = create({ fields: { name: { pinned: true } } });
    expect(criteria.fields.filter(({ pinned }) => pinned).map(({ name }) => name)).toEqual(['name']);
    criteria.at('total').value = 5;
    const copy = criteria.edit('total');
    copy.operator.value = 'BW';
    expect([await criteria.commit(), `${criteria.toParams()}`]).toEqual([false, 'total=5']);
    copy.endInput.value = 9;
    expect([await criteria.commit(), `${criteria.toParams()}`]).toEqual([true, 'total=5&total=9&total.op=BW']);
    criteria.edit('total').input.value = 1;
    criteria.cancel();
    expect([criteria.editor, criteria.at('total').value]).toEqual([undefined, 5]);
    criteria.field('total').clear();
    expect(criteria.current).toEqual([]);
  });
});

describe('the summary', () => {
  it('gives the applied criteria as data and as text', async () => {
    const criteria = await applied('name=Ada&total=10&total=50&total.op=BW&ordered.op=[boM,eoM)');
    criteria.at('name').value = 'not submitted';
    expect(criteria.summaryText).toBe('Name: Ada; Total: between $10.00 and $50.00; Ordered: this month');
    expect(criteria.summary[1]).toMatchObject({ label: 'Total', operator: 'between', values: ['$10.00', '$50.00'] });
  });

  it('cuts a long list to two values and a count, joined as the field says', async () => {
    const criteria = await applied({ status: [0, 1, 2, 3], 'status.op': 'NIn' });
    criteria.at('status').configure({ displaySeparator: '; ' });
    expect(criteria.summaryText).toBe('Status: is none of New; Paid and 2 more');
  });

  it('is translated', async () => {
    const criteria = await applied({ name: 'A', 'name.op': 'CN' }, { texts: german });
    expect(criteria.summaryText).toBe('Name: enthält A');
  });
});

describe('URL parameters', () => {
  it('carry any value, and operators that take none', () => {
    const options = { fields: { lastStatus: { nullable: true } } };
    const [criteria, other] = [create(options), create(options, { locale: 'de' })];
    criteria.load({ name: 'a&b=c, /é+', total: 1234.5, online: false, status: [0, 2], tags: ['x, y'] });
    criteria.field('lastStatus').operator.value = 'NL';
    criteria.field('ordered').operator.value = '[bod-7d,ct]';
    other.loadParams(new URL(`http://app.test/?${criteria.toParams()}&page=2`).searchParams);
    expect([other.current, other.current.length, other.valid]).toEqual([criteria.current, 7, true]);
  });

  it('drop an operator that lacks its values', () => {
    const criteria = create();
    criteria.loadParams('name.op=CN&total=5&total.op=BW');
    expect([criteria.current, criteria.valid]).toEqual([[], true]);
  });

  it('keep a value that does not parse, with its error', async () => {
    const criteria = create();
    criteria.loadParams('total=lots');
    expect([criteria.at('total').editText, await errors(criteria)]).toEqual(['lots', ['Total is not a number.']]);
  });

  it('are read in the flat spelling of links too', () => {
    const criteria = create();
    criteria.loadParams({ totalOperator: 'bw', total: 1, total2: 2 });
    expect(criteria.current).toEqual([{ field: 'total', operator: 'BW', values: [1, 2] }]);
  });

  it('say that a preset was cleared, and hold no sensitive value', () => {
    const Criteria = dataCriteria(
      { ordered: date(), pin: text({ sensitive: true }) },
      { fields: { ordered: { defaultOperator: '[bod,eod)' } } },
    );
    const [criteria, other] = [Criteria.create(), Criteria.create()];
    expect(other.current).toHaveLength(1);
    criteria.field('ordered').clear();
    criteria.at('pin').value = '1234';
    other.loadParams(criteria.toParams());
    expect(other.current).toEqual([]);
  });
});
