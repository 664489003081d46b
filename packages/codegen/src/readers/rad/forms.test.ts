import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { inScratchFolder, install, write } from '../../../test/project.js';
import { generate } from '../../index.js';

inScratchFolder();

const model = `<enum name="Wear"><value name="NEW"/><value name="WORN" value="4"/><value name="BROKEN"/></enum>
<struct name="Carrier"><field name="names"><list type="string"/></field></struct>
<struct name="Pallet">
  <field name="wear" type="Wear"/>
  <field name="pin" type="secret"/>
  <field name="note" type="string" nullable="true"/>
  <field name="owner" type="Carrier"/>
  <field name="carriers"><list type="Carrier"/></field>
  <field name="layers"><list><list type="integer"/></list></field>
  <field name="seen"><dictionary><key type="string"/><value type="long"/></dictionary></field>
</struct>`;

test('a struct gives a data object that validates, offers its enums and loses nothing', async () => {
  install();
  write({ 'yard.xml': model });
  await generate({ model: 'yard.xml', out: 'sdk' });
  const { Pallet, PalletObject } = await import(/* @vite-ignore */ resolve('sdk/index.ts'));
  const values = {
    wear: 'WORN',
    pin: '1234',
    note: null,
    owner: { names: ['Ada', 'Bea'] },
    carriers: [{ names: ['Cy'] }],
    layers: [[1, 2], []],
    seen: { gate: 3 },
  };

  const pallet = PalletObject.create();
  expect(['wear', 'note'].map((name) => pallet.at(name).required)).toEqual([true, false]);
  expect(pallet.valid).toBe(false);
  pallet.load(values);
  await pallet.settled();
  expect(pallet.valid).toBe(true);
  expect(Pallet.parse(pallet.toJSON())).toEqual(values);
  expect(pallet.at('pin').displayText).not.toContain('1234');
  const numbers = pallet.at('wear').choices.map(({ id, attributes }) => [id, attributes.number]);
  expect(Object.fromEntries(numbers)).toEqual({ NEW: 0, WORN: 4, BROKEN: 5 });
});
