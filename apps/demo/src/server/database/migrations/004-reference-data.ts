export const referenceData = `
  insert into territory values
    (1, 'Northwest', 'AM'), (2, 'Great Lakes', 'AM'), (3, 'Canada', 'AM'), (4, 'United Kingdom', 'EU'),
    (5, 'Germany', 'EU'), (6, 'France', 'EU'), (7, 'Australia', 'PA'), (8, 'New Zealand', 'PA');

  insert into reference_item (list, code, text) values
    ('Gender', 'F', 'Female'), ('Gender', 'M', 'Male'), ('Gender', 'X', 'Non-binary'), ('Gender', 'U', 'Not stated'),
    ('Relationship', 'PAR', 'Partner'), ('Relationship', 'FAM', 'Family'), ('Relationship', 'FRI', 'Friend'),
    ('ReviewOutcome', 'AB', 'Above goals'), ('ReviewOutcome', 'ON', 'On target'), ('ReviewOutcome', 'BE', 'Below goals'),
    ('TerminationReason', 'RES', 'Resigned'), ('TerminationReason', 'RET', 'Retired'),
    ('TerminationReason', 'END', 'Contract ended'), ('TerminationReason', 'DIS', 'Dismissed');
`;
