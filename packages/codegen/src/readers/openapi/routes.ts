/** The segments of a path, without its query. */
export function segmentsOf(path: string): string[] {
  const [bare = ''] = path.split(/\?(?!\})/);
  return bare.split('/').filter(Boolean);
}

/** Tells whether a segment holds nothing but values: `{id}`, `{shelf},{slot}` or `{id}.json`. */
export function isPlaceholder(segment: string): boolean {
  return /^\{.*\}(\.json)?$/.test(segment);
}
