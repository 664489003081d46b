import { starterModel } from '../src/commands/starter-model.js';

/** A Beef model in which each named entity has a service. */
export const beefWith = (...names: string[]) =>
  `entities:\n${names.map((name) => `- { name: ${name}, behavior: g, properties: [{ name: Id, type: int, primaryKey: true }] }\n`).join('')}`;

/** A small model in each format and syntax, by file name. Each has text beyond ASCII and Latin-1 that reaches the SDK. */
export const sampleModels = {
  'contacts.xom': starterModel.replace('name="Supplier"', 'name="Café “€”"'),

  'entity.beef-5.yaml': `webApiRoutePrefix: v2
webApiAutoLocation: true
refDataText: true
entities:
- name: Branch
  refDataType: Guid
  consts: [{ name: North, value: N }]
- name: LoanBase
  collection: true
  properties:
  - { name: Id, type: Guid, primaryKey: true }
  - { name: Branch, type: ^Branch }
- name: Loan
  text: Café “€”
  inherits: LoanBase
  behavior: crupdbq
  authEntity: Loan
  properties:
  - { name: Id, type: Guid, primaryKey: true, inherited: true }
  - { name: Fees, type: 'List<decimal>' }
  - { name: Earlier, type: LoanBaseCollection }
  - { name: Parent, type: Loan }
  - { name: ETag }
  - { name: ChangeLog, type: ChangeLog }
  operations:
  - name: Renew
    primaryKey: true
    webApiRoute: '{id}/renew'
    returnType: Loan
    parameters: [{ name: Days, type: int, default: 7 }]
- name: LoanArgs
  properties: [{ name: DueBy, type: DateTime?, jsonName: due-by }]
`,

  'entity.beef.xml': `<?xml version="1.0" encoding="utf-8"?>
<CodeGeneration WebApiAuthorize="true">
  <Entity Name="Shelf" Text="Café “€”" WebApiRoutePrefix="shelves" Get="true" Update="true" Patch="true">
    <Property Name="Id" Type="int" UniqueKey="true"/>
    <Property Name="Tags" Type="List{string}"/>
    <Operation Name="Find" OperationType="GetColl" PagingArgs="true">
      <Parameter Name="Floor" Type="short" IsMandatory="true"/>
    </Operation>
  </Entity>
</CodeGeneration>
`,

  'depot.xml': `<?xml version="1.0" encoding="utf-8"?>
<api xmlns="http://xmlns.oracle.com/radadr" name="org.example.depot">
  <enum name="Wear"><value name="NEW"/><value name="WORN" value="4"/></enum>
  <struct name="Pallet">
    <summary>Café “€”</summary>
    <field name="wear" type="Wear"/>
    <field name="under" type="Pallet" nullable="true"/>
    <field name="layers"><list><list type="integer"/></list></field>
    <field name="marks"><dictionary><key type="string"/><value type="time"/></dictionary></field>
  </struct>
</api>
`,

  'api.yaml': `openapi: 3.0.3
info: { title: Kennel, version: '1' }
paths:
  /dogs:
    get:
      operationId: listDogs
      tags: [Dogs]
      parameters: [{ name: size, in: query, schema: { $ref: '#/components/schemas/Size' } }]
      responses:
        '200':
          description: The dogs
          content: { application/json: { schema: { type: array, items: { $ref: '#/components/schemas/Dog' } } } }
  /dogs/{id}:
    parameters: [{ name: id, in: path, required: true, schema: { type: integer } }]
    put:
      operationId: saveDog
      tags: [Dogs]
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/Dog' } } } }
      responses: { '204': { description: Saved } }
components:
  schemas:
    Size: { type: string, enum: [small, large] }
    Named: { type: object, required: [name], properties: { name: { type: string, maxLength: 20 } } }
    Dog:
      description: Café “€”
      allOf:
      - $ref: '#/components/schemas/Named'
      - properties:
          id: { type: integer, readOnly: true }
          size: { $ref: '#/components/schemas/Size' }
          mother: { $ref: '#/components/schemas/Dog' }
          mark: { oneOf: [{ type: string }, { type: number }], nullable: true }
`,

  'api.json': `{
  "swagger": "2.0",
  "info": { "title": "Kennel", "version": "1" },
  "paths": {
    "/cats/{id}": {
      "get": {
        "operationId": "getCat",
        "parameters": [{ "name": "id", "in": "path", "required": true, "type": "integer" }],
        "responses": { "200": { "description": "The cat", "schema": { "$ref": "#/definitions/Cat" } } }
      }
    }
  },
  "definitions": {
    "Cat": { "description": "Café “€”", "properties": { "lives": { "type": "integer", "maximum": 9 } } }
  }
}
`,
};
