# An architecture decision record, in Nygard's form or in MADR's.
syntaxVersion: markdown-engine.validation@v2
rules:
  - id: title
    select: { target: heading, depth: 1 }
    assert: { exists: true }

  - id: sections
    anyOf:
      - label: Nygard
        select: { target: document }
        assert: { sectionsRequired: { headings: [Context, Decision, Consequences] } }
      - label: MADR
        select: { target: document }
        assert:
          {
            sectionsRequired:
              { headings: [Context and Problem Statement, Considered Options, Decision Outcome] },
          }

  # MADR makes the status optional.
  - id: status
    when:
      select: { target: section, title: Decision }
      assert: { exists: true }
    anyOf:
      - select: { target: textSpan, section: Status }
        assert: { exists: true }
      - select: { target: textSpan, textIncludes: 'Status:' }
        assert: { exists: true }
      - select: { target: document }
        assert: { frontmatterRequired: { fields: [status] } }
