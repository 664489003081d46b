webApiRoutePrefix: ref
refDataType: int
entities:
  - { name: Gender }
  - { name: Relationship }
  - { name: ReviewOutcome }
  - { name: TerminationReason }
