import { keepDrafts, keepHistory } from '@mortise/data-objects';
import { EmployeeObject } from '../data-objects/EmployeeObject.js';

/** Shows a termination once there is one. It is made by an operation of its own, never edited. */
export class EmployeeObjectCustomized extends EmployeeObject {
  protected override onInitialized(): void {
    const termination = this.at('termination');
    termination.editable = false;
    termination.visible = () => termination.at('date').value !== null;

    keepDrafts(this);
    keepHistory(this);
  }
}
