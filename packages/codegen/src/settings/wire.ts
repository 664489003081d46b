/** The settings of signing in and of how calls travel, by the part of the configuration that they belong to. */
export const wireSettings = {
  model: {},
  operation: {},
  resource: {},
  form: {},
  field: {},
};
