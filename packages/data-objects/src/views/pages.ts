// What passes between a navigation and the views that it shows as pages, beyond what their context says.
import type { Row } from '../members/field.js';
import type { Link } from './link.js';
import type { Origin } from './presets.js';
import type { View } from './view.js';

/** The rows of a list on an earlier page, and the link that led away from one of them. */
export interface LeftList {
  readonly link: Link;
  readonly rows: readonly Row[];
  /** Whether the list had pages before and after those rows, which it had not read. */
  readonly hasMore: Readonly<Record<'previous' | 'next', boolean>>;
}

/** A navigation, as one of its pages sees it. */
export interface PageHost {
  /** The page that shows now, which may be a later one. */
  readonly page: View | undefined;
  /** The links and menu entries that lead to this page. */
  readonly origins: readonly Origin[];
  /** The list that the user came from, for as long as they stay among its records. */
  leftList: LeftList | undefined;
}
