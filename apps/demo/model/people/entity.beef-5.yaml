webApiAuthorize: Authorize
webApiAutoLocation: true
entities:
  - name: EmployeeSummary
    text: An employee as a search shows them
    properties:
      - { name: Id, type: Guid, primaryKey: true }
      - { name: FirstName }
      - { name: LastName }
      - { name: Email }
      - { name: Gender, type: ^Gender }
      - { name: StartDate, type: DateOnly }
      - { name: Termination, type: Termination }

  - name: Employee
    inherits: EmployeeSummary
    behavior: cgupd
    authRole: HR
    properties:
      - { name: Id, type: Guid, primaryKey: true, inherited: true }
      - { name: Phone }
      - { name: Address, type: HomeAddress }
      - { name: EmergencyContacts, type: EmergencyContactCollection }
      - { name: ETag }
    operations:
      - name: Search
        type: GetColl
        paging: true
        query: true
        returnType: EmployeeSummary
        parameters: [{ name: Args, type: EmployeeArgs }]
      - name: Terminate
        text: Ends an employment, which can be done once
        type: Update
        primaryKey: true
        valueType: Termination
        webApiMethod: HttpPost
        webApiRoute: "{id}/terminate"

  - name: EmployeeArgs
    properties:
      - { name: Words, text: Each must be part of the name or the e-mail address }
      - { name: FirstName, text: A * at either end stands for any text }
      - { name: LastName, text: A * at either end stands for any text }
      - { name: Genders, type: ^Gender, refDataList: true }
      - { name: StartFrom, type: DateOnly? }
      - { name: StartTo, type: DateOnly? }
      - { name: IncludeTerminated, type: bool? }

  - name: Termination
    properties:
      - { name: Date, type: DateOnly }
      - { name: Reason, type: ^TerminationReason }

  - name: HomeAddress
    properties: [{ name: Street }, { name: City }, { name: PostalCode }]

  - name: EmergencyContact
    collection: true
    properties:
      - { name: Id, type: Guid, primaryKey: true }
      - { name: Name }
      - { name: Phone }
      - { name: Relationship, type: ^Relationship }

  - name: Review
    text: A performance review
    behavior: gupd
    authRole: HR
    properties:
      - { name: Id, type: Guid, primaryKey: true }
      - { name: EmployeeId, type: Guid, immutable: true }
      - { name: Date, type: DateOnly, text: A day within the employment }
      - { name: Outcome, type: ^ReviewOutcome }
      - { name: Reviewer }
      - { name: Notes }
      - { name: ETag }
    operations:
      - name: Create
        type: Create
        webApiRoute: "!employees/{employeeId}/reviews"
        parameters: [{ name: EmployeeId, type: Guid, isMandatory: true, layerPassing: ToManagerSet }]
      - name: List
        type: GetColl
        webApiRoute: "!employees/{employeeId}/reviews"
        parameters: [{ name: EmployeeId, type: Guid, isMandatory: true }]
