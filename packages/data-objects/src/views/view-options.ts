import type { Operation } from '@mortise/contracts';
import type { ClassOf } from '../composites/child.js';
import type { Context, ContextOptions } from '../members/context.js';
import type { DataMember } from '../members/data-member.js';
import type { PreferenceStore } from '../preferences/preference-file.js';
import type { Navigation } from './navigation.js';
import type { View } from './view.js';

/** How a view shows: as the whole page, over its parent, or as a panel beside it. */
export type ViewMode = 'page' | 'dialog' | 'inline';

/** What a view asks before it discards edits, deletes a record or calls an operation. */
export interface Question {
  readonly kind: 'discard' | 'delete' | 'operation';
  readonly text: string;
  /** The label of the answer that goes ahead. */
  readonly accept: string;
  /** The label of the answer that changes nothing. */
  readonly decline: string;
}

interface ViewServices {
  /** Answers questions in place of the view's own prompt. */
  readonly confirm?: ((question: Question) => boolean | Promise<boolean>) | undefined;
  /** Opens pages, and gives their addresses. A `Navigation` sets this for its views. */
  readonly navigation?: Pick<Navigation, 'addressOf' | 'classFor' | 'go'> | undefined;
  /**
   * Where search views keep each user's columns, page size and named searches. It is the browser's `localStorage` by
   * default, and with false nothing is stored.
   */
  readonly preferences?: PreferenceStore | false | undefined;
}

/** What a view, its data and the views that it opens take from the application. */
export type ViewContext = Context & ViewServices;

/** The context given to a view's `create`, any part of which can be left out. */
export type ViewContextOptions = ContextOptions & ViewServices;

/** Named values that a view opens with. `_action` and `_selection` say how; the others preset fields or criteria. */
export type ViewValues = Readonly<Record<string, unknown>> & {
  readonly _action?: 'create' | 'search' | 'select';
  readonly _selection?: 'single' | 'multiple';
};

/** Where a link, a sublist or an operation takes its parameters from. Paths start at the data of its view. */
export interface ParameterOptions {
  /** Constant parameters. */
  readonly values?: ViewValues;
  /** For each parameter, the path of the property that gives it. */
  readonly from?: Readonly<Record<string, string>>;
  /** For each parameter, the parameter of the view itself that gives it, such as the key of a parent record. */
  readonly fromParameters?: Readonly<Record<string, string>>;
  /**
   * For each parameter, the member of the row that gives it. A link then shows in each row, and an operation is called
   * for each selected row.
   */
  readonly fromRow?: Readonly<Record<string, string>>;
}

/** Declares a link from one view to another. */
export interface LinkOptions extends ParameterOptions {
  /** A function, so that views can refer to each other. */
  readonly view: () => ViewClass;
  readonly label?: string;
  /** `page` by default. A picker is never a page, and neither is a view that has no navigation to open it. */
  readonly mode?: ViewMode;
  /** The path of the child object or list that the link belongs to. */
  readonly at?: string;
  /** The column whose cells show a row link; the first by default. */
  readonly column?: string;
  /** Selecting a row follows the link. It is the default for an inline panel. */
  readonly onSelection?: boolean;
  /** For each property's path, the member of the selected row or saved record that it takes. */
  readonly result?: Readonly<Record<string, string>>;
}

/** Declares a button that calls an operation. Its parameters are the arguments that the user does not enter. */
export interface OperationOptions extends ParameterOptions {
  /** The operation. */
  readonly call: Operation;
  /** By default its name in words. The key `label.<name>` translates it. */
  readonly label?: string;
  /** Help for the user. */
  readonly description?: string;
  /** The policy or role that the user must meet to see it. */
  readonly policy?: string;
  /** It asks before it calls: this question, or with true one that names the record. */
  readonly confirm?: boolean | string;
  /**
   * A class of data objects, whose fields a dialog asks for and the call sends. With `record`, the view's own record is
   * sent and there is no dialog.
   */
  readonly input?: ClassOf<DataMember> | 'record';
  /** The members of the reply to tell the user afterwards, by their dotted paths. */
  readonly report?: readonly string[];
  /** The member that names a row in questions and failures; by default a row is named by its keys. */
  readonly rowName?: string;
}

/** Declares a search view inside a details view. */
export interface SublistOptions extends Omit<ParameterOptions, 'fromRow'> {
  /** A function, so that views can refer to each other. */
  readonly view: () => ViewClass;
  /** By default the title of its view. */
  readonly label?: string;
}

/** Puts a view in the menu of an application that declares none. */
export interface ViewMenuEntry {
  /** The view's title by default. */
  readonly label?: string;
  /** The heading that it stands under. */
  readonly group?: string;
  /** A policy or role that the user must meet to see it, beside the view's own. */
  readonly policy?: string;
  readonly values?: ViewValues;
}

/** What every view can be declared with. */
export interface ViewOptions<LinkName extends string = string> {
  /** Gives the default title and path, and the key `title.<name>` under which the title is translated. */
  readonly name: string;
  /** `{path}` in it stands for the display text of that property. */
  readonly title?: string;
  /** The address of its page; by default the name in kebab case, without `View`. */
  readonly path?: string;
  /** The policy or role that the user must meet. */
  readonly policy?: string;
  /** It opens with nobody signed in, although the client has a way to sign in. */
  readonly anonymous?: boolean;
  readonly links?: { readonly [Name in LinkName]: LinkOptions };
  /** Buttons that call an operation for the record or the selected rows, and then read the view's data again. */
  readonly operations?: Readonly<Record<string, OperationOptions>>;
  /** By default a search view has one entry, and a details view none. */
  readonly menu?: readonly ViewMenuEntry[];
}

/** A class of views, as `detailsView` and `searchView` give. */
export interface ViewClass<Instance extends View = View> {
  new (context: ViewContext): Instance;
  readonly options: ViewOptions;
  /** Makes an instance, and runs its `onInitialized`. It does nothing more until it is opened. */
  create<Made extends View>(this: new (context: ViewContext) => Made, context?: ViewContextOptions): Made;
}
