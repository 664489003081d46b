import type { Declaration } from './declaration.js';

/** Opens another view. Its paths are dotted, and start at the object of the view that has the link. */
export interface Link {
  name: string;
  view: string;
  /** The path of the child that offers the link. */
  at?: string;
  label?: string;
  mode?: 'page' | 'dialog' | 'inline';
  /** The target's parameters: fixed ones, those taken from a path, and those taken from a member of a row. */
  values?: Record<string, string>;
  from?: Record<string, string>;
  fromRow?: Record<string, string>;
  /** For each path, the member of the picked row that is copied to it. */
  result?: Record<string, string>;
  /** The column that shows the link. */
  column?: string;
  /** Selecting a row follows the link. */
  onSelection?: boolean;
}

/** A screen: a search if its object is a list, else the details of a record. */
export interface View extends Declaration {
  object: string;
  title?: string;
  policy?: string;
  links: Link[];
  /** Its entries in the main menu, where they are not the default ones. */
  menu?: { label: string; group?: string; policy?: string; values?: Record<string, string> }[];
  customize?: boolean;
}
