# The gates that one release must pass.
syntaxVersion: markdown-engine.validation@v2
rules:
  - id: title
    select: { target: heading, depth: 1 }
    assert: { exists: true }

  - id: frontmatter
    select: { target: document }
    assert:
      frontmatterShape:
        presence: required
        fields:
          - { field: version, required: true, nonEmpty: true }
          - { field: owner, required: true, nonBlank: true }

  - id: sections
    select: { target: document }
    assert:
      sectionsRequired:
        headings: [Scope, Checklist, Rollback, Sign-off]

  - id: checklist
    when:
      select: { target: section, title: Checklist }
      assert: { exists: true }
    select: { target: list, section: Checklist }
    assert: { exists: true }

  - id: sign-off
    when:
      select: { target: section, title: Sign-off }
      assert: { exists: true }
    select: { target: table, section: Sign-off }
    assert: { tableColumnsRequired: { columns: [Role, Name, Date] } }
