import type { Severity } from '@mortise/contracts';
import { html, type TemplateResult } from 'lit';

const circle = 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5';

/** Strokes on a 16 by 16 grid. */
const paths = {
  add: 'M8 3v10M3 8h10',
  'arrow-down': 'M8 3v10M4 9l4 4 4-4',
  'arrow-up': 'M8 13V3M4 7l4-4 4 4',
  check: 'M3 8.5l3.5 3.5L13 4.5',
  close: 'M4 4l8 8M12 4l-8 8',
  collapse: 'M4 10l4-4 4 4',
  download: 'M8 2.5v8M4.5 7 8 10.5 11.5 7M3 13.5h10',
  edit: 'M2.5 13.5l.75-3.25L11 2.5 13.5 5l-7.75 7.75zM9.5 4 12 6.5',
  error: `${circle}M8 4.75V8.5M8 11.1v.05`,
  expand: 'M4 6l4 4 4-4',
  filter: 'M2.5 4h11M4.5 8h7M6.5 12h3',
  first: 'M12 4 8 8l4 4M4.5 4v8',
  hide: 'M1.5 8S4 3.5 8 3.5 14.5 8 14.5 8 12 12.5 8 12.5 1.5 8 1.5 8M2.5 2.5l11 11',
  info: `${circle}M8 7.5v3.75M8 4.9v.05`,
  last: 'M4 4l4 4-4 4M11.5 4v8',
  link: 'M6.5 9.5l3-3M7 4.5l1-1a3.2 3.2 0 0 1 4.5 4.5l-1 1M9 11.5l-1 1A3.2 3.2 0 0 1 3.5 8l1-1',
  menu: 'M2.5 4h11M2.5 8h11M2.5 12h11',
  next: 'M6 4l4 4-4 4',
  previous: 'M10 4 6 8l4 4',
  redo: 'M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h2',
  refresh: 'M13.5 2.5V6H10M13.1 6A5.5 5.5 0 1 0 13.3 9.5',
  remove: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9',
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9M10.5 10.5l3 3',
  show: 'M1.5 8S4 3.5 8 3.5 14.5 8 14.5 8 12 12.5 8 12.5 1.5 8 1.5 8M8 6.25a1.75 1.75 0 1 0 0 3.5 1.75 1.75 0 0 0 0-3.5',
  spinner: 'M8 2a6 6 0 1 1-6 6',
  undo: 'M5.5 3l-3 3 3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H8',
  warning: 'M8 2 14.5 13.5h-13zM8 6.5v3M8 11.5v.05',
};

/** The name of a built-in icon. */
export type IconName = keyof typeof paths;

/** These point along the line of text, and so are mirrored when it runs right to left. */
const directional: ReadonlySet<IconName> = new Set(['first', 'previous', 'next', 'last', 'undo', 'redo']);

/** A decorative icon in the colour of its text. Whatever holds it supplies the accessible name. */
export function icon(name: IconName): TemplateResult {
  const classes = `icon${name === 'spinner' ? ' spinner' : ''}${directional.has(name) ? ' directional' : ''}`;
  return html`<svg class=${classes} viewBox="0 0 16 16" aria-hidden="true"><path d=${paths[name]}></path></svg>`;
}

/** The icon that goes with a message. */
export function severityIcon(severity: Severity): TemplateResult {
  return icon(severity === 'critical' ? 'error' : severity);
}
