# A piece of work, specified so that it can be carried out and checked.
syntaxVersion: markdown-engine.validation@v2
rules:
  - id: title
    select: { target: heading, depth: 1 }
    assert: { exists: true }

  - id: sections
    select: { target: document }
    assert:
      sectionsRequired:
        headings: [Objective, Context, Constraints, Plan, Risks, Acceptance Criteria]
        order: strict

  - id: plan
    when:
      select: { target: section, title: Plan }
      assert: { exists: true }
    select: { target: list, section: Plan, ordered: true }
    assert: { exists: true }

  - id: risk-columns
    when:
      select: { target: section, title: Risks }
      assert: { exists: true }
    select: { target: table, section: Risks }
    assert: { tableColumnsRequired: { columns: [ID, Risk, Mitigation] }, tableRowsComplete: true }

  - id: risk-ids
    when:
      select: { target: section, title: Risks }
      assert: { exists: true }
    select: { target: tableCell, section: Risks, column: ID }
    assert: { ids: { unique: true } }

  - id: mitigations
    when:
      select: { target: section, title: Risks }
      assert: { exists: true }
    select: { target: tableCell, section: Risks, column: Mitigation }
    assert: { text: { nonBlank: true } }

  - id: criteria
    when:
      select: { target: section, title: Acceptance Criteria }
      assert: { exists: true }
    select: { target: list, section: Acceptance Criteria }
    assert: { exists: true }
