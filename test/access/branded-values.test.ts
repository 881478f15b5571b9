// The type of a branded constant fits every other value of its brand, so the compiler cannot offer it.
import { expect, test } from 'vitest';
import { compile } from '../../scripts/compile.js';

const program = `import { model } from 'writable-by';
type TeamId = string & { brand: 'TeamId' };
declare const TRIAGE: TeamId;
declare const ticket: { team: TeamId | null };
const Tickets = model<typeof ticket>().contexts({
  customer: { values: { team: [TRIAGE] } },
  agent: { values: { team: [TRIAGE, null] } },
});
const edit = Tickets.for('customer').edit(ticket);
const team: TeamId | null | undefined = edit.accept({ team: TRIAGE }).changes({ exact: true }).team;
edit.merge(Tickets.for('customer').check({ team: TRIAGE }).patch);
Tickets.for('agent').edit(ticket).setTeam(null);
`;

function errorsIn(...lines: string[]): string[] {
  const { errors } = compile('7.1', { 'main.ts': program + lines.join('\n') });
  return errors.map(({ message }) => message);
}

test('the table compiles, and accept makes the write', () => {
  expect(errorsIn()).toEqual([]);
});

test('each typed write is refused, and says why', () => {
  const writes = [
    'edit.setTeam(TRIAGE);',
    `edit.set('team', TRIAGE);`,
    'edit.merge({ team: TRIAGE });',
  ];
  expect(errorsIn(...writes)).toEqual(
    writes.map(() => expect.stringContaining('has no literal type')),
  );
});

test('a literal beside the constant does not let it through', () => {
  expect(errorsIn(`Tickets.for('agent').edit(ticket).setTeam(TRIAGE);`)).toHaveLength(1);
});
