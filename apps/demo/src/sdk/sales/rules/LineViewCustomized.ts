import { LineView } from '../Orders/views/LineView.js';

/** Goes back to the order once the line is saved. */
export class LineViewCustomized extends LineView {
  protected override onInitialized(): void {
    this.closeOnSave = true;
  }
}
