const CONFIG = `rules:
  table/required-columns: { files: requirements.md, columns: [ID, Status] }
  table/no-empty-cells: error
  table/allowed-values: { column: Status, values: [draft, stable] }
  table/cell-pattern: { column: ID, pattern: '^REQ-\\d+$' }
  table/conditional: { when: { column: Status, equals: stable }, then: { column: Text, notEmpty: true } }
  table/unique-values: { column: ID }
  section/required: { sections: [Rows] }
  section/order: { order: [Rows] }
  section/placeholder: error
  content/unchecked-task: error
  content/glossary: { glossary: glossary.md, termColumn: Term, aliasColumn: Aliases }
  file/required: { paths: [requirements.md] }
  id/undefined: &ids { definitions: requirements.md, references: design.md, idPattern: '^REQ-\\d+$' }
  id/unused: *ids
  id/stability-order: { definitions: requirements.md, references: design.md, column: Status, order: [draft, stable] }
  id/traceability:
    chain:
      - { stage: requirements, files: requirements.md, idColumn: ID }
      - { stage: design, files: design.md, refColumn: Requirement }
  graph/cycle: error
  graph/orphan: { entryPoints: ['*.md'] }
  link/undefined-reference: error
documents:
  - { files: requirements.md, profile: requirements }
`;

export default function contracts({ repository, docgate }) {
  const table = (head, rows, row) =>
    `## Rows\n\n${head}\n${head.replace(/\w+/g, '-')}\n${Array.from({ length: rows }, (_, index) => row(index)).join('\n')}\n`;
  const check = (rows) =>
    docgate(
      repository({
        '.docgate.yml': CONFIG,
        'requirements.md': table(
          '| ID | Text | Status |',
          rows,
          (index) => `| REQ-${index} | It answers in time. | stable |`,
        ),
        'design.md': table(
          '| Part | Requirement | Status |',
          rows,
          (index) => `| Part ${index} | REQ-${index} | draft |`,
        ),
        'glossary.md': table('| Term | Aliases |', 20, (index) => `| term${index} | alias${index} |`),
      }),
      'check',
    );
  return {
    title: 'the contract rules on ten times the requirement rows',
    timed: { '1,000 rows': check(1000), '10,000 rows': check(10_000) },
    ratios: [{ of: '10,000 rows', to: '1,000 rows', limit: 12 }],
  };
}
