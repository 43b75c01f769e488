# A SKILL.md. The rule agent/skill checks the limits of the Agent Skills specification.
syntaxVersion: markdown-engine.validation@v2
rules:
  - id: frontmatter
    select: { target: document }
    assert:
      frontmatterShape:
        presence: required
        fields:
          - { field: name, required: true, nonBlank: true }
          - { field: description, required: true, nonBlank: true }

  - id: instructions
    select: { target: document }
    assert: { text: { nonBlank: true } }

  - id: size
    severity: warning
    select: { target: document }
    assert: { sourceLength: { max: 20000 } }
