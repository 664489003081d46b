import type { Locator, Page } from 'playwright';

/** What a user does in a generated application, found by roles and labels as a screen reader would. */
export class Clerk {
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  get grid(): Locator {
    return this.page.getByRole('grid').first();
  }

  get form(): Locator {
    return this.page.locator('mt-form').first();
  }

  async signIn(password: string): Promise<void> {
    await this.page.getByRole('textbox', { name: /User name|Email/ }).fill('ann');
    await this.page.getByLabel('Password').first().fill(password);
    await this.page.getByRole('button', { name: 'Sign in', exact: true }).click();
  }

  async listBooks(): Promise<void> {
    await this.page.getByRole('navigation').getByRole('link', { name: 'Books', exact: true }).first().click();
    await this.grid.getByRole('link', { name: 'Book 001' }).waitFor();
  }

  async search(text: string): Promise<void> {
    const box = this.page.getByRole('searchbox', { name: 'Quick search' });
    await box.fill(text);
    await box.press('Enter');
  }

  async open(title: string): Promise<void> {
    await this.listBooks();
    await this.search(title);
    // A click on a row that the search is about to move would miss.
    await this.grid.getByRole('link', { name: 'Book 001' }).waitFor({ state: 'detached' });
    await this.grid.getByRole('link', { name: title }).click();
    await this.page.getByRole('heading', { name: new RegExp(title) }).waitFor();
  }

  field(label: RegExp): Locator {
    return this.form.getByRole('textbox', { name: label }).or(this.form.getByRole('combobox', { name: label }));
  }

  async pick(label: RegExp, text: string): Promise<void> {
    const control = this.field(label);
    if (await control.evaluate(({ localName }) => localName === 'select')) {
      await control.selectOption({ label: text });
    } else {
      await control.fill(text);
      await this.page.getByRole('option', { name: text }).click();
    }
  }

  pressSave(): Promise<void> {
    return this.form.getByRole('button', { name: 'Save', exact: true }).click();
  }

  async save(): Promise<void> {
    const answered = this.page.waitForResponse((reply) => reply.request().method() !== 'GET');
    await this.pressSave();
    await answered;
    await this.page.getByRole('status').getByText('Saved').first().waitFor();
  }
}
