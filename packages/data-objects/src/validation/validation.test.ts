import { afterEach, describe, expect, it, vi } from 'vitest';
import * as z from 'zod';
import { child, dataObject, date, integer, text } from '../index.js';

const summary = (member) => member.messages.map(({ path, text }) => `${path}: ${text}`);
afterEach(() => vi.useRealTimers());

describe('a custom validator', () => {
  it('adds to the built-in checks, and blocks only with an error', async () => {
    const form = dataObject({ age: integer({ max: 150 }) }).create({ texts: { old: '{label} ist über {limit}.' } });
    const age = form.at('age');
    age.addValidator(
      (value) => value > 99 && { code: 'old', text: 'Old.', parameters: { limit: 99 }, severity: 'warning' },
    );
    const remove = age.addValidator((value) => value < 18 && '{label} is too low.');
    age.value = 100;
    expect([await form.validate(), summary(form)]).toEqual([true, ['age: Age ist über 99.']]);
    age.value = 151;
    expect([await form.validate(), summary(form)]).toEqual([false, ['age: Age must be at most 150.']]);
    age.value = 17;
    expect([await form.validate(), summary(form)]).toEqual([false, ['age: Age is too low.']]);
    remove();
    expect([form.valid, form.messages]).toEqual([true, []]);
  });

  it('runs again when another field that it read changes, and for no other', async () => {
    const form = dataObject({ from: date(), to: date(), note: text() }).create();
    const { from, to, note } = form.properties;
    const check = vi.fn(() => to.value < from.value && { path: 'to', text: '{label} is before the start.' });
    form.addValidator(check);
    form.load({ from: '2024-03-02', to: '2024-03-01' });
    expect([form.valid, form.messages]).toEqual([false, []]);
    check.mockClear();
    note.value = 'a';
    await form.validate();
    await form.validate();
    expect([summary(form), check.mock.calls.length]).toEqual([['to: To is before the start.'], 0]);
    from.value = '2024-03-01';
    expect([form.valid, to.messages]).toEqual([true, []]);
  });

  it('may be a schema, of a property or of an object', async () => {
    const Address = dataObject({ zip: text(), floor: integer() });
    const form = dataObject({
      email: text({ validate: z.email('Not an address.') }),
      note: text(),
      address: child(Address),
    }).create();
    const address = z.object({ zip: z.string('Needed.'), floor: z.number().optional() });
    form.addValidator(z.object({ note: z.string().nullable(), address }));
    form.at('email').value = 'x';
    await form.validate();
    expect(summary(form)).toEqual(['email: Not an address.', 'address.zip: Needed.']);
    form.load({ email: null, address: { zip: '1' } });
    expect(form.valid).toBe(true);
  });

  it('may be an asynchronous schema', async () => {
    const form = dataObject({
      name: text({ validate: z.string().refine(async (name) => name !== 'x', 'Taken.') }),
    }).create();
    form.at('name').value = 'x';
    expect([await form.validate(), summary(form)]).toEqual([false, ['name: Taken.']]);
  });
});

describe('an asynchronous validator', () => {
  function create(options) {
    const onError = vi.fn();
    const form = dataObject({ name: text({ required: true, maxLength: 5 }), other: text() }).create({ onError });
    const name = form.at('name');
    const checks = [];
    const check = async (value, { signal }) =>
      new Promise((answer, fail) => checks.push({ value, signal, answer, fail }));
    name.addValidator(check, options);
    name.addValidator((value) => value === 'admin' && 'Reserved.');
    return { form, name, checks, onError };
  }

  it('runs only after the others pass, and is pending until it answers', async () => {
    const { form, name, checks } = create();
    name.value = 'too long';
    name.value = 'admin';
    expect(checks).toEqual([]);
    name.value = 'ann';
    expect([name.pending, form.pending]).toEqual([true, true]);
    checks[0].answer('Taken.');
    await form.settled();
    expect([form.pending, form.valid]).toEqual([false, false]);
  });

  it('does not overrule a later error', async () => {
    const { form, name, checks } = create();
    name.value = 'ab';
    name.value = '';
    checks[0].answer();
    expect([await form.validate(), summary(form), checks[0].signal.aborted]).toEqual([
      false,
      ['name: Name is required.'],
      true,
    ]);
  });

  it('counts only the latest of two runs', async () => {
    const { form, name, checks } = create();
    name.value = 'a';
    name.value = 'ab';
    checks[0].answer('Taken.');
    await new Promise((resolve) => setTimeout(resolve));
    expect(form.pending).toBe(true);
    checks[1].answer();
    expect(await form.validate()).toBe(true);
  });

  it('is pending through its debounce, and leaves no timer on disposal', async () => {
    vi.useFakeTimers();
    const { form, name, checks } = create({ debounce: 300 });
    name.edit('a');
    await vi.advanceTimersByTimeAsync(200);
    name.edit('ab');
    await vi.advanceTimersByTimeAsync(200);
    expect([name.pending, checks]).toEqual([true, []]);
    await vi.advanceTimersByTimeAsync(100);
    expect(checks.map(({ value }) => value)).toEqual(['ab']);
    name.edit('abc');
    form.dispose();
    expect([vi.getTimerCount(), form.pending]).toEqual([0, false]);
  });

  it('is not asked about a loaded value until the form is validated, and then once', async () => {
    const { form, checks } = create();
    form.load({ name: 'ann' });
    form.at('other').value = 'x';
    expect(checks).toEqual([]);
    const outcome = form.validate();
    checks[0].answer();
    expect([await outcome, await form.validate(), checks.length]).toEqual([true, true, 1]);
  });

  it('ends with an error if it throws, and is tried again at the next validation', async () => {
    const { form, name, checks, onError } = create();
    name.value = 'ann';
    const first = form.validate();
    checks[0].fail(new Error('Offline'));
    expect([await first, form.pending, summary(form)]).toEqual([
      false,
      false,
      ['name: Name could not be checked. Try again.'],
    ]);
    expect(onError).toHaveBeenCalledOnce();
    const second = form.validate();
    checks[1].answer();
    expect(await second).toBe(true);
  });

  it('follows another field that it reads after its debounce', async () => {
    const form = dataObject({ name: text(), alias: text() }).create();
    const { name, alias } = form.properties;
    name.addValidator(async (value) => value === alias.value && 'Same.', { debounce: 1 });
    name.value = 'Ann';
    await form.settled();
    alias.value = 'Ann';
    expect(await form.validate()).toBe(false);
  });

  it('is never asked by a field that has been disposed', async () => {
    const name = dataObject({ name: text({ default: 'Ann' }) })
      .create()
      .at('name');
    const validator = vi.fn(async () => undefined);
    name.dispose();
    name.addValidator(validator);
    await name.validate();
    expect(validator).not.toHaveBeenCalled();
  });
});
