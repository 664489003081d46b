/** The characters by which WebDriver knows the keys that write nothing. */
const codes: Record<string, string> = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  Left: '\uE012',
  Up: '\uE013',
  Right: '\uE014',
  Down: '\uE015',
  Delete: '\uE017',
  F2: '\uE032',
};

/** Turns text such as `Ada{Tab}{Control+s}` into WebDriver's key actions. */
export function keyActions(keys: string): object[] {
  return [...keys.matchAll(/\{([\w+]+)\}|./gu)].flatMap(([character, chord]) => {
    const values = chord?.split('+').map(codeOf) ?? [character];
    const downs = values.map((value) => ({ type: 'keyDown', value }));
    return [...downs, ...values.toReversed().map((value) => ({ type: 'keyUp', value }))];
  });
}

function codeOf(name: string): string {
  const code = name.length === 1 ? name : codes[name];
  if (!code) throw new Error(`There is no key "${name}". Use one of ${Object.keys(codes).join(', ')}, or add it.`);
  return code;
}
