# What to do, step by step, when something has happened.
syntaxVersion: markdown-engine.validation@v2
rules:
  - id: title
    select: { target: heading, depth: 1 }
    assert: { exists: true }

  - id: sections
    select: { target: document }
    assert:
      sectionsRequired:
        headings: [When to Use, Steps, Verification, Rollback]

  - id: steps
    anyOf:
      - select: { target: list, section: Steps, ordered: true }
        assert: { exists: true }
      - select: { target: textSpan, section: Steps, nodeType: heading }
        assert: { exists: true }

  - id: verification-code
    severity: warning
    when:
      select: { target: section, title: Verification }
      assert: { exists: true }
    select: { target: textSpan, section: Verification, nodeType: code }
    assert: { exists: true }
