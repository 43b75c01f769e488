# How a team responds to a kind of event: who does what, and when to ask for help.
syntaxVersion: markdown-engine.validation@v2
rules:
  - id: title
    select: { target: heading, depth: 1 }
    assert: { exists: true }

  - id: sections
    select: { target: document }
    assert:
      sectionsRequired:
        headings: [Trigger, Roles, Response, Escalation, Follow-up]

  - id: roles
    when:
      select: { target: section, title: Roles }
      assert: { exists: true }
    select: { target: table, section: Roles }
    assert: { tableColumnsRequired: { columns: [Role, Responsibility] } }

  - id: response
    when:
      select: { target: section, title: Response }
      assert: { exists: true }
    select: { target: list, section: Response, ordered: true }
    assert: { exists: true }
