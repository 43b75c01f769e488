# The first page of a project.
syntaxVersion: markdown-engine.validation@v2
rules:
  - id: title
    anyOf:
      - select: { target: heading }
        assert: { exists: true }
      - select: { target: textSpan, nodeType: html, textIncludes: '<h1' }
        assert: { exists: true }

  - id: introduction
    select: { target: textSpan, nodeType: paragraph }
    assert: { exists: true }

  - id: install
    severity: warning
    anyOf:
      - select: { target: section, title: Install }
        assert: { exists: true }
      - select: { target: section, title: Installation }
        assert: { exists: true }
      - select: { target: section, title: Setup }
        assert: { exists: true }
      - select: { target: section, title: Getting started }
        assert: { exists: true }
      - select: { target: section, title: Getting Started }
        assert: { exists: true }
      - select: { target: section, title: Quick start }
        assert: { exists: true }
      - select: { target: section, title: Quick Start }
        assert: { exists: true }
      - select: { target: section, title: Quickstart }
        assert: { exists: true }

  - id: usage
    severity: warning
    anyOf:
      - select: { target: section, title: Usage }
        assert: { exists: true }
      - select: { target: section, title: Example }
        assert: { exists: true }
      - select: { target: section, title: Examples }
        assert: { exists: true }
      - select: { target: section, title: Documentation }
        assert: { exists: true }

  - id: licence
    severity: warning
    anyOf:
      - select: { target: section, title: License }
        assert: { exists: true }
      - select: { target: section, title: Licence }
        assert: { exists: true }
