import { describe, expect, it } from 'vitest';
import { Diagnostics } from '../../diagnostics/diagnostics.js';
import { formatDiagnostic } from '../../diagnostics/format-diagnostic.js';
import { positionOf } from '../../diagnostics/source.js';
import { parseXml, rootNameOf } from './parse-xml.js';

function parse(text, options?) {
  const diagnostics = new Diagnostics();
  return { root: parseXml({ path: 'a.xml', text }, diagnostics, options), faults: diagnostics.all };
}

describe('the XML parser', () => {
  it('knows where each element and attribute stands', () => {
    const { root } = parse(
      `<a xmlns:p="urn:p">\n <!-- <b/> -->😀<p:b one='x="1">'\n    x = "2">t<![CDATA[<u>]]></p:b></a>`,
    );
    const b = root.child('b', 'urn:p');
    expect(positionOf(b).line).toBe(2);
    expect(positionOf(b.at('x'))).toMatchObject({ line: 3, column: 10 });
    expect([b.attribute('x'), b.text]).toEqual(['2', 't<u>']);
  });

  it('reads a fragment with several roots', () => {
    expect(parse('<?xml version="1.0"?><a/><b/>', { fragment: true }).root.children()).toHaveLength(2);
  });

  it.each([
    ['<a>\n<b>\n</a>', 3, 'close <b> of line 2 first'],
    ['<a>\n<b>', 2, 'add its closing tag'],
    ['<a>\n<b c="x&y"/>\n\n</a>', 2, "write it as '&amp;'"],
    ['<a>\n<p:b/></a>', 2, 'declare it with an xmlns attribute'],
    ['<a>\n<b c=1/></a>', 2, 'correct the markup here'],
    ['', 1, 'correct the markup here'],
  ])('reports the first fault of %j where it starts', (text, line, hint) => {
    expect(parse(text)).toMatchObject({ root: undefined, faults: [{ line, hint }] });
  });

  it.each(['"text"', 'SYSTEM "entity.txt"'])('refuses an entity declared as %s', (definition) => {
    const { faults } = parse(`<!DOCTYPE a [<!ENTITY e ${definition}>]>\n<a>&e;</a>`);
    expect(faults).toMatchObject([{ line: 2, column: 4, message: 'malformed XML: undefined entity' }]);
  });

  it('refuses nesting beyond its limit, and shows only the near part of a long line', () => {
    const [fault] = parse('<a>'.repeat(100_000)).faults;
    expect(fault.message).toBe('elements are nested more than 200 deep');
    expect(formatDiagnostic(fault).length).toBeLessThan(400);
  });

  it('finds the name of the root behind a prologue', () => {
    expect(rootNameOf('<?xml version="1.0"?>\n<!-- <no> --><!DOCTYPE x [<!ENTITY e "v">]>\n<p:api>')).toBe('api');
    expect(rootNameOf('openapi: 3.1.0')).toBeUndefined();
  });
});

it('joins the text of an element, however it is broken up', () => {
  const { root } = parse('<a x="y" y="z">1<!-- -->2<![CDATA[<3>]]><b/>4</a>');
  expect(root.content).toEqual(['12<3>', expect.objectContaining({ name: 'b' }), '4']);
  expect([root.attribute('y'), [...root.attributes.keys()]]).toEqual(['z', ['x', 'y']]);
});
