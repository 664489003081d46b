import type { MemberGroup } from './data-objects.js';
import type { Declaration } from './declaration.js';
import type { OperationReference } from './services.js';

/** The parameters that a view hands on. Paths are dotted, and start at its object. */
export interface ParameterSources {
  /** Fixed ones, and those taken from a path, from the view's own parameters and from a member of a row. */
  values?: Record<string, string>;
  from?: Record<string, string>;
  fromParameters?: Record<string, string>;
  fromRow?: Record<string, string>;
}

/** Opens another view. */
export interface Link extends ParameterSources {
  name: string;
  view: string;
  /** The path of the child that offers the link. */
  at?: string;
  label?: string;
  mode?: 'page' | 'dialog' | 'inline';
  /** For each path, the member of the picked row that is copied to it. */
  result?: Record<string, string>;
  /** The column that shows the link. */
  column?: string;
  /** Selecting a row follows the link. */
  onSelection?: boolean;
}

/** A button that calls an operation. */
export interface ViewOperation extends ParameterSources {
  name: string;
  call: OperationReference;
  label?: string;
  description?: string;
  confirm?: boolean | string;
  /** The name of the data object that a dialog asks for, or `record` to send the view's own. */
  input?: string;
  report?: string[];
  rowName?: string;
}

/** What only the view of a record has. The settings mean what they do in `detailsView`. */
export interface DetailsSettings {
  newTitle?: string;
  closeOnSave?: boolean;
  readsRow?: boolean;
  drafts?: boolean;
  history?: boolean;
  object?: { saveWith?: 'patch'; readAgain?: boolean; layout?: { groups: (MemberGroup & { facts: true })[] } };
  sublists?: (ParameterSources & { name: string; view: string })[];
}

/** A screen: a search if its object is a list, else the details of a record. */
export interface View extends Declaration {
  object: string;
  title?: string;
  policy?: string;
  links: Link[];
  operations?: ViewOperation[];
  details?: DetailsSettings;
  searchOnOpen?: boolean;
  /** Its entries in the main menu, where they are not the default ones. */
  menu?: { label?: string; group?: string; policy?: string; values?: Record<string, string> }[];
  customize?: boolean;
}
