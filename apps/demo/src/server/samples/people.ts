import { randomUUID } from 'node:crypto';
import { type Chance, daysAgo, times } from './chance.js';

const notes = [
  'Reliable through a busy season.',
  'Took on the stock count and improved it.',
  'Agreed a training plan.',
];

/** The rows of each people table, parents first. */
export function peopleSamples(chance: Chance): Record<string, object[]> {
  const staff = times(300, (number) => {
    const { given, family } = chance.name();
    const started = chance.between(60, 4000);
    const left = chance.maybe(0.12, chance.between(1, started - 30));
    const employee_id = randomUUID();
    const row = {
      id: employee_id,
      first_name: given,
      last_name: family,
      email: `${given}.${family}${number}@example.com`.toLowerCase(),
      gender: chance.pick(['F', 'M', 'F', 'M', 'F', 'M', 'X', 'U']),
      start_date: daysAgo(started),
      phone: chance.phone(),
      address_street: chance.street(),
      address_city: chance.pick(['Portland', 'Beaverton', 'Gresham', 'Salem']),
      address_postal_code: `97${chance.between(100, 399)}`,
      termination_date: left && daysAgo(left),
      termination_reason: left && chance.pick(['RES', 'RES', 'RET', 'END']),
    };
    const contacts = times(chance.between(1, 2), (position) => ({
      ...{ employee_id, position, name: chance.name().full, phone: chance.phone() },
      relationship: chance.pick(['PAR', 'FAM', 'FRI']),
    }));
    const reviews = times(Math.min(4, Math.floor((started - (left ?? 0)) / 365)), (year) => ({
      ...{ employee_id, date: daysAgo(started - year * 365), outcome: chance.pick(['AB', 'ON', 'ON', 'BE']) },
      ...{ reviewer: chance.name().full, notes: chance.pick(notes) },
    }));
    return { row, contacts, reviews };
  });

  return {
    employee: staff.map(({ row }) => row),
    emergency_contact: staff.flatMap(({ contacts }) => contacts),
    review: staff.flatMap(({ reviews }) => reviews),
  };
}
