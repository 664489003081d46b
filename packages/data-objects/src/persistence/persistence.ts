import type { Arguments, Operation } from '@mortise/contracts';
import type { DataObject, ReadOptions } from '../objects/data-object.js';
export class Persistence {
  isNew = true;
  busy = false;
  constructor(
    _o: DataObject,
    _m: { input(o: Operation, i: Arguments): Arguments; output(o: Operation, d: unknown): unknown },
  ) {}
  async read(_k?: Arguments, _o?: ReadOptions) {
    return true;
  }
  async save() {
    return true;
  }
  async delete() {
    return true;
  }
  forget() {}
  abort() {}
}
