/** The settings of schemas and of the fields that they give, by the part of the configuration that they belong to. */
export const schemaSettings = {
  model: {},
  operation: {},
  resource: {},
  form: {},
  field: {},
};
