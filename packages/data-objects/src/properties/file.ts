import { defineProperty, type PropertyDefinition, type PropertyOptions, type ValueOf } from './definition.js';
import { Property } from './property.js';

/** Options of {@link file}. */
export interface FileOptions<Multiple extends boolean = boolean> extends PropertyOptions<File, Multiple> {
  /** For a view: the types that the file chooser offers, such as `image/*,.pdf`. */
  readonly accept?: string;
}

class FileProperty<Value> extends Property<Value, File> {
  readonly kind = 'file';

  protected override readItem(value: unknown): File {
    // A reply may hold something else in a file's place, such as its address. That is kept as it is.
    return value as File;
  }

  protected override editItem(item: File): string {
    return item instanceof Blob ? item.name || item.type : String(item);
  }
}

/** Declares a file to upload, as the body or a part of a multipart one. */
export function file<Multiple extends boolean = false>(
  options?: FileOptions<Multiple>,
): PropertyDefinition<Property<ValueOf<File, Multiple>, File>> {
  return defineProperty(FileProperty<ValueOf<File, Multiple>>, options);
}
