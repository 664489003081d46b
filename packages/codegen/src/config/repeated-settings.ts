/**
 * Parses JSON in which an object may have a name several times, as it does after two lines from `mortise explain` have
 * been pasted into it. Objects of one name are merged, and of other values the last counts. It gives undefined for a
 * text that is not JSON.
 */
export function parseMerging(text: string): unknown {
  let count = 0;
  const numbered = text.replace(/"((?:[^"\\]|\\.)*)"(\s*:)?/g, (whole, name: string, colon?: string) =>
    colon ? `"${count++} ${name}"${colon}` : whole,
  );
  try {
    return withoutNumbers(JSON.parse(numbered));
  } catch {
    return undefined;
  }
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function withoutNumbers(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutNumbers);
  if (!isObject(value)) return value;
  return merged(Object.entries(value).map(([key, own]) => [key.slice(key.indexOf(' ') + 1), withoutNumbers(own)]));
}

function merged(entries: readonly (readonly [string, unknown])[]): Record<string, unknown> {
  const members = new Map<string, unknown>();
  for (const [name, value] of entries) {
    const earlier = members.get(name);
    const areObjects = isObject(earlier) && isObject(value);
    members.set(name, areObjects ? merged([...Object.entries(earlier), ...Object.entries(value)]) : value);
  }
  return Object.fromEntries(members);
}
