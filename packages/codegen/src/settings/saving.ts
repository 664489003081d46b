/** The settings of how a form is read and saved, by the part of the configuration that they belong to. */
export const savingSettings = {
  model: {},
  operation: {},
  resource: {},
  form: {},
  field: {},
};
