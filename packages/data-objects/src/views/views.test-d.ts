import {
  dataList,
  dataObject,
  detailsView,
  integer,
  type Link,
  Navigation,
  searchView,
  text,
  type ViewClass,
} from '@mortise/data-objects';
import { expectTypeOf, it } from 'vitest';

class Book extends dataObject({ id: integer({ key: true }), title: text() }) {}
class Books extends dataList({ id: integer({ key: true }), title: text() }) {}
class BookView extends detailsView(Book, { name: 'BookView', links: { all: { view: (): ViewClass => BooksView } } }) {
  protected override onInitialized(): void {
    this.links.all.enabled = () => this.data.at('title').value !== null;
  }
}
class BooksView extends searchView(Books, {
  name: 'BooksView',
  links: { details: { view: (): ViewClass => BookView, fromRow: { id: 'id' } } },
}) {}

it('types the data and the links of views that refer to each other', () => {
  expectTypeOf(BookView.create().data).toEqualTypeOf<Book>();
  expectTypeOf(BooksView.create().links.details).toEqualTypeOf<Link>();
  new Navigation([BookView, BooksView, searchView(Books, { name: 'Plain' })]);
  // @ts-expect-error
  BooksView.create().links.detials;
  // @ts-expect-error
  searchView(Book, { name: 'Wrong' });
});
