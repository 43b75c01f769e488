# A proposal for others to comment on.
syntaxVersion: markdown-engine.validation@v2
rules:
  - id: sections
    select: { target: document }
    assert:
      sectionsRequired:
        headings: [Summary, Motivation]

  - id: design
    anyOf:
      - select: { target: section, title: Design }
        assert: { exists: true }
      - select: { target: section, title: Detailed design }
        assert: { exists: true }
      - select: { target: section, title: Detailed Design }
        assert: { exists: true }
      - select: { target: section, title: Proposal }
        assert: { exists: true }
      - select: { target: section, title: Reference-level explanation }
        assert: { exists: true }
      - select: { target: section, title: Guide-level explanation }
        assert: { exists: true }

  - id: drawbacks
    severity: warning
    anyOf:
      - select: { target: section, title: Drawbacks }
        assert: { exists: true }
      - select: { target: section, title: Risks }
        assert: { exists: true }

  - id: alternatives
    severity: warning
    anyOf:
      - select: { target: section, title: Alternatives }
        assert: { exists: true }
      - select: { target: section, title: Rationale and alternatives }
        assert: { exists: true }
      - select: { target: section, title: Rationale and Alternatives }
        assert: { exists: true }
      - select: { target: section, title: Alternatives considered }
        assert: { exists: true }

  - id: open-questions
    severity: warning
    anyOf:
      - select: { target: section, title: Unresolved questions }
        assert: { exists: true }
      - select: { target: section, title: Unresolved Questions }
        assert: { exists: true }
      - select: { target: section, title: Open questions }
        assert: { exists: true }
      - select: { target: section, title: Open Questions }
        assert: { exists: true }
