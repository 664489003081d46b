# An API as hand-written ASP.NET Core controllers have it: no operation ids, numeric enums, and all else nullable.
openapi: 3.0.1
info: { title: Staff, version: v1 }
paths:
  /api/Employees:
    get:
      tags: [Employees]
      responses:
        200: { $ref: "#/components/responses/Employees" }
    post:
      tags: [Employees]
      requestBody: { $ref: "#/components/requestBodies/Employee" }
      responses:
        201: { $ref: "#/components/responses/Employee" }
  /api/Employees/search:
    get:
      tags: [Employees]
      parameters:
        - { name: name, in: query, schema: { type: string } }
        - { name: shift, in: query, schema: { $ref: "#/components/schemas/Shift" } }
      responses:
        200: { $ref: "#/components/responses/Employees" }
  /api/Employees/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: integer, format: int32 } }
    get:
      tags: [Employees]
      responses:
        200: { $ref: "#/components/responses/Employee" }
    put:
      tags: [Employees]
      requestBody: { $ref: "#/components/requestBodies/Employee" }
      responses:
        200: { $ref: "#/components/responses/Employee" }
    delete:
      tags: [Employees]
      responses:
        200: { $ref: "#/components/responses/Employee" }
  /api/Departments:
    get:
      tags: [Departments]
      responses:
        200:
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Unit" } }
  /api/Departments/{departmentId}/teams:
    get:
      tags: [Departments]
      parameters:
        - { name: departmentId, in: path, required: true, schema: { type: integer, format: int32 } }
      responses:
        200:
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Unit" } }
components:
  requestBodies:
    Employee:
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Employee" }
  responses:
    Employee:
      description: OK
      content:
        text/plain:
          schema: { $ref: "#/components/schemas/Employee" }
        application/json:
          schema: { $ref: "#/components/schemas/Employee" }
    Employees:
      description: OK
      content:
        application/json:
          schema: { type: array, items: { $ref: "#/components/schemas/Employee" } }
  schemas:
    Employee:
      type: object
      required: [name, email]
      additionalProperties: false
      properties:
        employeeId: { type: integer, format: int32 }
        name: { type: string, minLength: 2, maxLength: 80 }
        email: { type: string, format: email }
        hired: { type: string, format: date-time }
        shift: { $ref: "#/components/schemas/Shift" }
        departmentId: { type: integer, format: int32, nullable: true }
        teamId: { type: integer, format: int32, nullable: true }
        address: { $ref: "#/components/schemas/Address" }
        contacts: { type: array, nullable: true, items: { $ref: "#/components/schemas/Contact" } }
    Shift: { type: integer, format: int32, enum: [0, 1], x-enumNames: [EarlyMorning, Late] }
    Address:
      type: object
      required: [street]
      properties:
        street: { type: string }
        town: { type: string, nullable: true }
    Contact:
      type: object
      required: [phone]
      properties:
        phone: { type: string }
    Unit:
      type: object
      properties:
        id: { type: integer, format: int32 }
        name: { type: string, nullable: true }
