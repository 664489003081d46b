/** The date that a calendar in a time zone shows at an instant, or some days later, as `YYYY-MM-DD`. */
export function dayIn(timeZone: string | undefined, instant: number, daysLater = 0): string {
  const format = new Intl.DateTimeFormat('en-US', { timeZone, year: 'numeric', month: 'numeric', day: 'numeric' });
  const parts = format.formatToParts(instant);
  const part = (name: string): number => Number(parts.find(({ type }) => type === name)?.value);
  return new Date(Date.UTC(part('year'), part('month') - 1, part('day') + daysLater)).toISOString().slice(0, 10);
}
