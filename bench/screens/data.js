/** The names and values of a form of 300 text fields. */
export function formData() {
  const names = Array.from({ length: 300 }, (_, index) => `field${index}`);
  return { names, values: Object.fromEntries(names.map((name) => [name, 'a'])) };
}

/** 100,000 rows of six numbers and six texts, the same on every run. */
export function gridData() {
  let seed = 1;
  const random = () => {
    seed = (seed * 48271) % 2147483647;
    return seed / 2147483647;
  };
  const names = Array.from({ length: 12 }, (_, index) => `${index % 2 ? 'text' : 'number'}${index}`);
  const cell = (name) => (name.startsWith('text') ? random().toString(36).slice(2, 9) : Math.round(random() * 1e6));
  const row = () => Object.fromEntries(names.map((name) => [name, cell(name)]));
  return { names, rows: Array.from({ length: 100_000 }, row) };
}
