# One part of a system: what it is for, how to use it, and how to tell that it works.
syntaxVersion: markdown-engine.validation@v2
rules:
  - id: title
    select: { target: heading, depth: 1 }
    assert: { exists: true }

  - id: sections
    select: { target: document }
    assert:
      sectionsRequired:
        headings: [Purpose, Interface, Verification, Examples, Decisions]

  - id: purpose
    when:
      select: { target: section, title: Purpose }
      assert: { exists: true }
    select: { target: textSpan, section: Purpose }
    assert: { exists: true }

  - id: verification-code
    when:
      select: { target: section, title: Verification }
      assert: { exists: true }
    select: { target: textSpan, section: Verification, nodeType: code }
    assert: { exists: true }

  - id: examples-code
    when:
      select: { target: section, title: Examples }
      assert: { exists: true }
    select: { target: textSpan, section: Examples, nodeType: code }
    assert: { exists: true }
