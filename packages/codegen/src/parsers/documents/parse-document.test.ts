import { describe, expect, it } from 'vitest';
import { Diagnostics } from '../../diagnostics/diagnostics.js';
import { positionOf } from '../../diagnostics/source.js';
import { parseDocument } from './parse-document.js';

function parse(text, path = 'api.yaml') {
  const diagnostics = new Diagnostics();
  const root = parseDocument({ path, text }, diagnostics);
  return { root, found: diagnostics.all };
}

function placeOf(location) {
  const { line, column } = positionOf(location);
  return `${line}:${column}`;
}

describe('a document', () => {
  it('is read as YAML 1.2, so that words and dates stay texts', () => {
    const { root } = parse('a: [no, on, 2031-04-09, 1:30, 010, true, ~, !!binary AAEC]');
    expect(root.value).toEqual({ a: ['no', 'on', '2031-04-09', '1:30', 10, true, null, 'AAEC'] });
  });

  it('remembers how a number or a boolean was written, also through an alias and as a name', () => {
    const { root } = parse('a: &a { x: [01, 1.10, 1e3, 0x1F, True, 7] }\nb: { <<: *a, 007: 1.0 }');
    const { items, value } = root.get('b').get('x');
    expect(value).toEqual([1, 1.1, 1000, 31, true, 7]);
    expect(items.map(({ spelling }) => spelling)).toEqual(['01', '1.10', '1e3', '0x1F', 'True', '7']);
    expect(root.get('b').get('007')).toMatchObject({ number: 1, text: '1.0' });
  });

  it('takes the booleans of YAML 1.1 where a flag is asked for', () => {
    const { root } = parse('[yes, On, "true", no, OFF, "false", maybe]');
    expect(root.items.map((item) => item.boolean)).toEqual([true, true, true, false, false, false, undefined]);
  });

  it('follows aliases and merge keys', () => {
    expect(parse('a: &a { x: 1 }\nb: { <<: *a, y: 2 }').root.get('b').value).toEqual({ x: 1, y: 2 });
  });

  it.each(['{"__proto__": {"x": 1}}', '__proto__: { x: 1 }'])('has only the members it states: %s', (text) => {
    const { root } = parse(text);
    expect(root.get('__proto__').get('x').value).toBe(1);
    expect(root.get('constructor').exists).toBe(false);
    expect(root.get('x').exists).toBe(false);
  });

  it('keeps the last value of a repeated name, with a warning', () => {
    const { root, found } = parse('a: 1\na: 2');
    expect(root.value).toEqual({ a: 2 });
    expect(found).toMatchObject([{ severity: 'warning', line: 2 }]);
  });

  it('may be JSON with a trailing comma, with a warning', () => {
    const { root, found } = parse('{"a": [1,],}', 'api.json');
    expect(root.value).toEqual({ a: [1] });
    expect(found).toMatchObject([{ severity: 'warning' }]);
  });
});

describe('a position', () => {
  it('is that of a scalar, or of the name of anything else', () => {
    const { root } = parse('# note\na:\n  b: # why\n    - x\n    - { c: 1, d: [7, 8] }\n  e:\n  f: last');
    const b = root.get('a').get('b');
    expect(placeOf(b)).toBe('3:3');
    expect(placeOf(b.get(0))).toBe('4:7');
    expect(placeOf(b.get(1).get('d').get(1))).toBe('5:22');
    expect(placeOf(root.get('a').get('f'))).toBe('7:6');
    expect(placeOf(root.get('a').get('f').keyLocation)).toBe('7:3');
  });

  it('is found in JSON', () => {
    const { root } = parse('{\n\t"a": {\n\t\t"b": [1, "two"]\n\t}\n}', 'api.json');
    expect(placeOf(root.get('a').get('b').get(1))).toBe('3:12');
  });

  it("is the parent's for what is absent", () => {
    expect(placeOf(parse('x: 1\na:\n  b: 1').root.get('a').get('z').get('y'))).toBe('2:1');
  });
});

describe('a document is refused', () => {
  it.each([
    ['a: 1\n  b: [', 'api.yaml', /malformed YAML/, 2],
    ['{\n"a": 1\n"b": 2}', 'api.json', /malformed JSON/, 3],
    ['a: *nowhere', 'api.yaml', /nowhere/, 1],
  ])('at the place of a fault in its syntax: %j', (text, path, message, line) => {
    const { root, found } = parse(text, path);
    expect(root).toBeUndefined();
    expect(found).toMatchObject([{ severity: 'error', message: expect.stringMatching(message), line }]);
  });

  it.each([
    ['JSON', `${'['.repeat(50_000)}${']'.repeat(50_000)}`],
    ['YAML', `a: ${'['.repeat(50_000)}`],
    ['an alias inside its own anchor', 'a: &a [*a]'],
  ])('when it is nested too deeply: %s', (_, text) => {
    expect(parse(text).found).toMatchObject([{ message: expect.stringContaining('200 levels') }]);
  });

  it('when it has too many values', () => {
    const { found } = parse(`[${'0,'.repeat(4_000_000)}0]`, 'api.json');
    expect(found).toMatchObject([{ message: 'the file has more than 4000000 values' }]);
  });

  it('when its aliases multiply', () => {
    const levels = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`);
    const { root, found } = parse(['a0: &a0 x', ...levels].join('\n'));
    expect(root).toBeUndefined();
    expect(found).toMatchObject([{ message: expect.stringContaining('aliases expand') }]);
  });
});
