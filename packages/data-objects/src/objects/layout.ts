/** Members that are shown together, under a title if it has one. */
export interface LayoutGroup<Name extends string = string> {
  /** The key `label.<title>` translates it. */
  readonly title?: string;
  /** The most fields to put side by side. */
  readonly columns?: number;
  /** It takes a whole row, where the layout puts panels side by side. */
  readonly wide?: boolean;
  /** It holds what the server says about the record. It stands after the other panels, once the record is stored. */
  readonly facts?: boolean;
  /**
   * Properties, children and lists, in order. A child is a panel under its label. A dotted path such as `payment.total`
   * takes that member out of its child's panel, and shows it here.
   */
  readonly members: readonly (Name | `${Name}.${string}`)[];
}

/** How a form arranges an object. Members that it does not name come first if they are fields, and else as panels. */
export interface Layout<Name extends string = string> {
  /** The most fields to put side by side. */
  readonly columns?: number;
  /** The most groups and child panels to put side by side. */
  readonly panelColumns?: number;
  readonly groups?: readonly LayoutGroup<Name>[];
  /** What goes on tabs, after all else: children by name, or titled groups. True makes a tab of each other child. */
  readonly tabs?: boolean | readonly (Name | LayoutGroup<Name>)[];
}
