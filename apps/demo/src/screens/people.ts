import { choice, dataObject, date, detailsView, guid, searchView } from '@mortise/data-objects';
import {
  EmployeeList,
  EmployeeObjectCustomized,
  IEmployeeService,
  ReviewObject,
  TerminationReasonTable,
} from '../sdk/people/index.js';

// A Beef model describes no screens, so these are declared by hand.

const policy = 'HR';

class TerminationForm extends dataObject(
  {
    id: guid({ visible: false }),
    date: date({ required: true }),
    reason: choice(TerminationReasonTable, { required: true }),
  },
  { name: 'TerminationForm', update: IEmployeeService.operations.terminate },
) {}

class TerminationView extends detailsView(TerminationForm, {
  name: 'TerminationView',
  title: 'End Employment',
  policy,
  closeOnSave: true,
}) {}

class ReviewView extends detailsView(ReviewObject, {
  name: 'ReviewView',
  title: 'Review',
  policy,
  closeOnSave: true,
}) {}

class EmployeeView extends detailsView(EmployeeObjectCustomized, {
  name: 'EmployeeView',
  title: 'Employee {firstName} {lastName}',
  policy,
  links: {
    terminate: { view: () => TerminationView, label: 'End Employment', mode: 'dialog', from: { id: 'id' } },
    review: { view: () => ReviewView, at: 'reviews', mode: 'dialog', fromRow: { id: 'id' } },
    addReview: {
      view: () => ReviewView,
      at: 'reviews',
      label: 'Add Review',
      mode: 'dialog',
      values: { _action: 'create' },
      from: { employeeId: 'id' },
    },
  },
}) {
  protected override onInitialized(): void {
    this.links.terminate.visible = () => !this.data.isNew && this.data.at('termination.date').value === null;
  }
}

export class EmployeesView extends searchView(EmployeeList, {
  name: 'EmployeesView',
  title: 'Employees',
  policy,
  links: {
    details: { view: () => EmployeeView, mode: 'inline', fromRow: { id: 'id' }, column: 'lastName' },
    new: { view: () => EmployeeView, label: 'New Employee', mode: 'inline', values: { _action: 'create' } },
  },
}) {}
