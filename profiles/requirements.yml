# Requirements with IDs, each traced to how it is verified.
syntaxVersion: markdown-engine.validation@v2
rules:
  - id: title
    select: { target: heading, depth: 1 }
    assert: { exists: true }

  - id: sections
    select: { target: document }
    assert:
      sectionsRequired:
        headings: [Scope, Requirements, Verification]

  - id: columns
    when:
      select: { target: section, title: Requirements }
      assert: { exists: true }
    select: { target: table, section: Requirements }
    assert: { tableColumnsRequired: { columns: [ID, Requirement, Status] }, tableRowsComplete: true }

  - id: ids
    when:
      select: { target: section, title: Requirements }
      assert: { exists: true }
    select: { target: tableCell, section: Requirements, column: ID }
    assert: { ids: { unique: true, prefix: REQ }, text: { nonBlank: true } }

  - id: verified
    select: { target: document }
    assert:
      tableColumnCoverage:
        source: { section: Requirements, column: ID, prefix: REQ }
        target: { section: Verification, column: Requirement }
        require: everySourceId
        allowEmptySource: true
